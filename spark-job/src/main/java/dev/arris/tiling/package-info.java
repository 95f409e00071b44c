/**
 * Cuts a cloud into tiles of similar point count and proves which halo each needs. Read {@link
 * TilePlanner} first.
 *
 * <p>The package sees positions only, through passes over a {@link TalliedCloud}, and knows no
 * Spark. All it computes depends on the points alone, never on their order or their grouping into
 * blocks. Internal: these classes may change in any release.
 */
@NullMarked
package dev.arris.tiling;

import org.jspecify.annotations.NullMarked;
