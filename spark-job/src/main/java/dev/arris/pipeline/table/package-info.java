/**
 * The pipeline from a DataFrame to a DataFrame, on a Spark that belongs to the caller. Read {@link
 * TableRun} first. Internal: these classes may change in any release.
 */
@NullMarked
package dev.arris.pipeline.table;

import org.jspecify.annotations.NullMarked;
