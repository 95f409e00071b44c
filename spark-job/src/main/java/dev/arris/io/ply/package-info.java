/**
 * Reads the vertices of PLY files, as text or in either byte order ({@link PlyReader}), and writes
 * binary PLY points ({@link PlyExporter}) and meshes ({@link MeshWriter}). Internal: these classes
 * may change in any release.
 */
@NullMarked
package dev.arris.io.ply;

import org.jspecify.annotations.NullMarked;
