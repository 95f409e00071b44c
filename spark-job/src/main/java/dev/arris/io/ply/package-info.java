/**
 * The vertices of PLY files, as text or in either byte order. Internal: these classes may change in
 * any release.
 */
@NullMarked
package dev.arris.io.ply;

import org.jspecify.annotations.NullMarked;
