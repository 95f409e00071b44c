/**
 * The pipeline from files to a folder or one file, with resuming and the all-or-nothing commit.
 * Read {@link FileRun} first. Internal: these classes may change in any release.
 */
@NullMarked
package dev.arris.pipeline.files;

import org.jspecify.annotations.NullMarked;
