/**
 * Points on the sharp edges and corners, and the lines through them. Read {@link
 * dev.arris.surface.crease.CreaseNetwork} first.
 *
 * <p>Sites near a crease vote for where it is. An independent set of the votes that their neighbors
 * confirm becomes the nodes, and nodes that are each other's successor are linked. Each step looks
 * at a fixed number of the nearest sites, and is taken for a site only when another needs it, so a
 * halo costs little.
 */
@NullMarked
package dev.arris.surface.crease;

import org.jspecify.annotations.NullMarked;
