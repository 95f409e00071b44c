/**
 * What the exporters of all formats share. Read {@link Exporter} first.
 *
 * <p>A result's rows are read twice, a block at a time: {@link ExportStatistics} finds what the
 * file's header must state, and then an exporter writes them. Memory does not grow with the number
 * of rows. Internal: these classes may change in any release.
 */
@NullMarked
package dev.arris.io.export;

import org.jspecify.annotations.NullMarked;
