/**
 * PCD files of the Point Cloud Library: text, binary and compressed. Internal: these classes may
 * change in any release.
 */
@NullMarked
package dev.arris.io.pcd;

import org.jspecify.annotations.NullMarked;
