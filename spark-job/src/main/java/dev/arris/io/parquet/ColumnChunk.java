package dev.arris.io.parquet;

import java.io.Serializable;
import org.apache.parquet.column.EncodingStats;
import org.apache.parquet.column.statistics.DoubleStatistics;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;

/** Where the pages of one column of one row group are, so that tasks need not read the footer. */
final class ColumnChunk implements Serializable {
  private static final long serialVersionUID = 1L;

  final long start;
  final long end;
  final long values;
  final long unpackedBytes;
  final CompressionCodecName codec;

  /** The minimum and maximum of a column of doubles; NaN if the footer does not state them. */
  final double min;

  final double max;

  /** Whether the dictionary holds every value. */
  final boolean isAllInDictionary;

  ColumnChunk(ColumnChunkMetaData column) {
    start = column.getStartingPos();
    end = start + column.getTotalSize();
    values = column.getValueCount();
    unpackedBytes = column.getTotalUncompressedSize();
    codec = column.getCodec();
    Statistics<?> range = column.getStatistics();
    boolean isKnown = range instanceof DoubleStatistics && range.hasNonNullValue();
    min = isKnown ? ((DoubleStatistics) range).getMin() : Double.NaN;
    max = isKnown ? ((DoubleStatistics) range).getMax() : Double.NaN;
    EncodingStats pages = column.getEncodingStats();
    isAllInDictionary =
        pages != null && pages.hasDictionaryPages() && !pages.hasNonDictionaryEncodedPages();
  }
}
