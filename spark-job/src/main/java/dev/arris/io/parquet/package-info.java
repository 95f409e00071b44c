/**
 * Reads and writes Parquet and GeoParquet files. Start with {@link ParquetFile} for reading and
 * {@link PartWriter} for writing. Only those parts of parquet-mr are used that are the same from
 * Spark 3.5 to 4.1. Internal: these classes may change in any release.
 */
@NullMarked
package dev.arris.io.parquet;

import org.jspecify.annotations.NullMarked;
