/** {@code arris mesh}: triangles in one PLY file. Read {@link MeshJob} first. */
@NullMarked
package dev.arris.command.mesh;

import org.jspecify.annotations.NullMarked;
