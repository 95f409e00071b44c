/**
 * Random access to bytes, and little-endian numbers in arrays, for the readers and writers of all
 * formats. Internal: these classes may change in any release.
 */
@NullMarked
package dev.arris.io.binary;

import org.jspecify.annotations.NullMarked;
