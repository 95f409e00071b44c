/** {@code arris smooth}: the input without its noise. Read {@link SmoothJob} first. */
@NullMarked
package dev.arris.command.smooth;

import org.jspecify.annotations.NullMarked;
