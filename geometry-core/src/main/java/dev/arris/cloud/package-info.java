/**
 * Points in primitive arrays and their nearest neighbors. Read {@link NeighborSearch} first.
 *
 * <p>What a search returns depends on the set of positions alone: not on their order, on copies, on
 * the shape of the tree or on earlier searches. That is why no operator's result depends on the
 * tiling. Internal: these classes may change in any release.
 */
@NullMarked
package dev.arris.cloud;

import org.jspecify.annotations.NullMarked;
