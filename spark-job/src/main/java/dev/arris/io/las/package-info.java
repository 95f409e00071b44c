/**
 * LAS, LAZ and COPC files. Read {@link LasFile} first; the codec is in {@code laz}. Internal: these
 * classes may change in any release.
 */
@NullMarked
package dev.arris.io.las;

import org.jspecify.annotations.NullMarked;
