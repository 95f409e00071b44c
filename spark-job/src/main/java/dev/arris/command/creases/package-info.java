/** {@code arris creases}: points and lines on the sharp edges. Read {@link CreasesJob} first. */
@NullMarked
package dev.arris.command.creases;

import org.jspecify.annotations.NullMarked;
