/**
 * Reads LAS, LAZ and COPC files, and writes LAS and LAZ. Start with {@link LasFile} for reading and
 * {@link LasExporter} for writing; the codec is in {@code laz}. Internal: these classes may change
 * in any release.
 */
@NullMarked
package dev.arris.io.las;

import org.jspecify.annotations.NullMarked;
