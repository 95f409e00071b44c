/**
 * Even samples of the piecewise smooth surface. Read {@link dev.arris.surface.resample.Resampler}
 * first.
 *
 * <p>Each site makes more candidate samples than are needed, on its own Voronoi cell of the
 * surface. A fixed number of rounds of Poisson-disk thinning then removes those that are too close,
 * in an order hashed from their coordinates.
 */
@NullMarked
package dev.arris.surface.resample;

import org.jspecify.annotations.NullMarked;
