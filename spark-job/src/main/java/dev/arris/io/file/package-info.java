/**
 * Files and folders on any Hadoop file system, whatever they hold. Read {@link FoundFile} for input
 * and {@link Folder} for output. Internal: these classes may change in any release.
 */
@NullMarked
package dev.arris.io.file;

import org.jspecify.annotations.NullMarked;
