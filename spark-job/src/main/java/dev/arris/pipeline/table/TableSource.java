package dev.arris.pipeline.table;

import dev.arris.cloud.Frame;
import dev.arris.io.schema.RecordLayout;
import dev.arris.pipeline.DecodedBlocks;
import dev.arris.pipeline.PointSource;
import dev.arris.pipeline.RunContext;
import dev.arris.pipeline.SourceIndex;
import dev.arris.pipeline.SourcePoints;
import dev.arris.pipeline.SourceTotals;
import dev.arris.result.InputSummary;
import java.io.IOException;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Points from a DataFrame of x, y and z. It is one source, with a split for each partition. */
final class TableSource implements PointSource {
  private final Dataset<Row> positions;

  TableSource(Dataset<Row> positions) {
    this.positions = positions;
  }

  @Override
  public SourcePoints read(RunContext context) throws IOException {
    JavaRDD<Row> given = positions.javaRDD();
    JavaRDD<Row> rows =
        given.getNumPartitions() > 0 ? given : context.cluster.spark().parallelize(List.of(), 1);
    SourceIndex index =
        new SourceIndex(
            List.of("table"), List.of(RecordLayout.POSITIONS), new int[rows.getNumPartitions()]);
    DecodedBlocks blocks =
        context.onCluster(
            "read",
            0,
            () ->
                DecodedBlocks.keep(
                    context, rows.mapPartitionsWithIndex(RowBlocks::new, false), index));
    SourceTotals totals = blocks.totals;
    return new SourcePoints(
        blocks,
        new InputSummary(
            List.of(),
            List.of(),
            totals.points(),
            totals.bounds(),
            null,
            null,
            null,
            Frame.PLAIN.toString()));
  }
}
