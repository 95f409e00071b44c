/**
 * Outward orientation, the one global step. Each tile cuts its surfaces into oriented patches
 * ({@link OrientedPatches}), within which all normals face the same side, and reports a small
 * {@link PatchGraph}; {@link PatchSigns} solves all the graphs at once; and {@link Outward} then
 * tells each point which way is out.
 *
 * <p>Patches come from a fixed grid and votes are whole numbers, so the joined graph is the same
 * for any tiling. Internal: these classes may change in any release.
 */
@NullMarked
package dev.arris.orient;

import org.jspecify.annotations.NullMarked;
