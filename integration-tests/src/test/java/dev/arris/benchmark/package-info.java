/**
 * Benchmarks on one thread: the geometry core with {@link Kernels} under JMH and with {@link
 * Stages} by CPU time, and the Parquet writer with {@link ParquetWriters}. {@code
 * benchmarks/core.sh} runs each; {@code mvn verify} only compiles them.
 */
package dev.arris.benchmark;
