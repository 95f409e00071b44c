/**
 * The Delaunay tetrahedralization of a tile, on primitive arrays. Read {@link Tetrahedralization}
 * first.
 *
 * <p>Every decision is exact and ties are broken by coordinates, so whether a tetrahedron exists
 * depends only on the points in and on its circumsphere. Internal: these classes may change in any
 * release.
 */
@NullMarked
package dev.arris.medial.delaunay;

import org.jspecify.annotations.NullMarked;
