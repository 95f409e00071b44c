/**
 * Finds point files on any Hadoop file system and opens them. Read {@link Catalog} first.
 *
 * <p>Each format has a subpackage that reads it and, where arris can, writes it. A file is read in
 * full or refused with a {@link dev.arris.io.file.BadInputException}. A fault of the file system,
 * which a retry may cure, is an {@link java.io.UncheckedIOException} instead. Nothing here knows
 * Spark. Internal: these classes may change in any release.
 */
@NullMarked
package dev.arris.io;

import org.jspecify.annotations.NullMarked;
