/**
 * A result on disk: its {@link Manifest}, the tiles' receipts, and the commit that makes it all or
 * nothing. Read {@link OutputFolder} first.
 *
 * <p>The values here are immutable, and JSON is only how they are stored: see {@link ManifestJson}.
 * Only whole files are renamed, never a folder, so every Hadoop file system will do. Nothing here
 * knows Spark. Internal: these classes may change in any release.
 */
@NullMarked
package dev.arris.result;

import org.jspecify.annotations.NullMarked;
