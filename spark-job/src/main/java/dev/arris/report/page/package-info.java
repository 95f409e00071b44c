/**
 * Makes {@code _report.html}. The driver fixes a {@link Viewport} before any tile runs, each tile
 * leaves a {@link Sketch} of its rows, and the {@link Report} is drawn from the merged sketches and
 * the manifest.
 *
 * <p>A sketch has a bounded size, however many are merged into it. Everything but the close-up is
 * plain HTML, and reads without scripts. Internal: these classes may change in any release.
 */
@NullMarked
package dev.arris.report.page;

import org.jspecify.annotations.NullMarked;
