/**
 * Bytes at positions, which the LAS reader and the LAZ decoder share. Internal: these classes may
 * change in any release.
 */
@NullMarked
package dev.arris.io.binary;

import org.jspecify.annotations.NullMarked;
