package dev.arris.io.parquet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.io.LasWriter;
import dev.arris.testing.JobTestBase;
import dev.arris.testing.Result;
import dev.arris.testing.Result.Row;
import dev.arris.testing.Scenes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.bytes.ByteBufferInputStream;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.column.values.rle.RunLengthBitPackingHybridDecoder;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.schema.MessageType;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Parquet's own readers judge the pages. */
@Tag("slow")
class PartWriterTest extends JobTestBase {
  private static final int EXTRAS = LasWriter.standardLength(0);

  @Test
  void runsDecodeAtEveryWidth() throws IOException {
    Random random = new Random(1);
    for (int greatest : new int[] {0, 1, 2, 15, 16, 255, 256, 65_535, 65_536, 1 << 24}) {
      for (int count : new int[] {1, 7, 8, 9, 64, 1000}) {
        long[] values = random.longs(count, 0, greatest + 1L).toArray();
        values[count - 1] = greatest;
        ByteBuffer page = ColumnEncoder.buffer(5000);
        RleEncoder.put(values, count, RleEncoder.width(greatest), page);
        var decoder =
            new RunLengthBitPackingHybridDecoder(
                RleEncoder.width(greatest), ByteBufferInputStream.wrap(page.flip()));
        for (long value : values) {
          assertThat(decoder.readInt()).isEqualTo(value);
        }
      }
    }
  }

  @Test
  void everyTypeSurvivesPagesAndRowGroupsWithTrueStatistics() throws IOException {
    List<double[]> points = Scenes.lattice(380, 1, 0, 0);
    Path input =
        new LasWriter(0)
            .extra("int16", 4)
            .extra("uint32", 5)
            .extra("uint64", 7)
            .extra("float", 9)
            .extraLength(21)
            .fields(
                (record, i) -> {
                  record.putShort(EXTRAS, (short) i).putInt(EXTRAS + 2, i * 40_009);
                  record.putLong(EXTRAS + 6, i * 0x9e3779b97f4a7c15L);
                  record.putFloat(EXTRAS + 14, i % 3 == 0 ? Float.NaN : -i);
                  record
                      .put(EXTRAS + 18, (byte) ('a' + i % 26))
                      .putShort(EXTRAS + 19, (short) 0x2e2e);
                })
            .write(dir.resolve("types.las"), Scenes.flat(points));
    Result result = analyze(input, PLANE_FIT, "--tile-points 200000");

    List<Row> rows = result.rows();
    assertThat(rows).hasSameSizeAs(points);
    for (int i = 0; i < rows.size(); i += 7) {
      Row row = rows.get(i);
      assertThat(Stream.of("int16", "uint32", "uint64", "float", "extra_bytes", "x").map(row::text))
          .containsExactly(
              "" + (short) i,
              "" + i * 40_009,
              "" + i * 0x9e3779b97f4a7c15L,
              i % 3 == 0 ? null : "" + (float) -i,
              (char) ('a' + i % 26) + "..",
              "" + points.get(i)[0]);
    }
    assertStatistics(result);
  }

  /** Compares the footer's statistics with those that Parquet makes of the values that it reads. */
  private static void assertStatistics(Result result) throws IOException {
    Path part = result.folder.resolve(result.manifest.at("/tiles/0/file").asText());
    var file =
        HadoopInputFile.fromPath(new org.apache.hadoop.fs.Path(part.toUri()), new Configuration());
    try (ParquetFileReader reader = ParquetFileReader.open(file)) {
      MessageType schema = reader.getFileMetaData().getSchema();
      assertThat(reader.getRowGroups()).hasSize(2);
      for (BlockMetaData group : reader.getRowGroups()) {
        var root = new GroupRecordConverter(schema).getRootConverter();
        var columns = new ColumnReadStoreImpl(reader.readNextRowGroup(), root, schema, "arris");
        for (int leaf = 0; leaf < schema.getColumns().size(); leaf++) {
          Statistics<?> actual =
              statistics(
                  columns.getColumnReader(schema.getColumns().get(leaf)), group.getRowCount());
          Statistics<?> stated = group.getColumns().get(leaf).getStatistics();
          // Readers widen a bound of zero to both signs.
          assertThat(stated.toString().replace("-0.0", "0.0"))
              .isEqualTo(actual.toString().replace("-0.0", "0.0"));
        }
      }
    }
  }

  private static Statistics<?> statistics(ColumnReader values, long rows) {
    ColumnDescriptor column = values.getDescriptor();
    Statistics<?> statistics = Statistics.createStats(column.getPrimitiveType());
    for (long row = 0; row < rows; row++, values.consume()) {
      if (values.getCurrentDefinitionLevel() < column.getMaxDefinitionLevel()) {
        statistics.incrementNumNulls();
        continue;
      }
      switch (column.getPrimitiveType().getPrimitiveTypeName()) {
        case INT32:
          statistics.updateStats(values.getInteger());
          break;
        case INT64:
          statistics.updateStats(values.getLong());
          break;
        case FLOAT:
          statistics.updateStats(values.getFloat());
          break;
        case DOUBLE:
          statistics.updateStats(values.getDouble());
          break;
        default:
          statistics.updateStats(values.getBinary());
      }
    }
    return statistics;
  }
}
