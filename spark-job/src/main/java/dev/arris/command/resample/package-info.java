/** {@code arris resample}: even samples of the surfaces. Read {@link ResampleJob} first. */
@NullMarked
package dev.arris.command.resample;

import org.jspecify.annotations.NullMarked;
