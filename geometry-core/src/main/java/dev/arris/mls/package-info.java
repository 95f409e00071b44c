/**
 * The piecewise smooth surface of Fleishman, Cohen-Or and Silva: a neighborhood is split into up to
 * three quadrics, and the point is projected onto its own, or onto their edge or corner.
 *
 * <p>Start with {@link dev.arris.mls.RobustFit}. It shares the {@code DirectFit} of a few anchors
 * among the points around them. Everything here works on offsets from a point, and makes no choice
 * that depends on the tile or on the order of the points.
 */
@NullMarked
package dev.arris.mls;

import org.jspecify.annotations.NullMarked;
