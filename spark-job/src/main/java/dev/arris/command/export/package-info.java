/** {@code arris export}: a result as one LAS, LAZ or PLY file. Read {@link Export} first. */
@NullMarked
package dev.arris.command.export;

import org.jspecify.annotations.NullMarked;
