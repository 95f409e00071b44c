/** {@code arris demo}: makes a small scanned town and analyzes it. */
@NullMarked
package dev.arris.command.demo;

import org.jspecify.annotations.NullMarked;
