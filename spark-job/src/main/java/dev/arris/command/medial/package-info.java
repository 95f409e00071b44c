/** {@code arris medial-axis}: the centers of empty balls. Read {@link MedialAxisJob} first. */
@NullMarked
package dev.arris.command.medial;

import org.jspecify.annotations.NullMarked;
