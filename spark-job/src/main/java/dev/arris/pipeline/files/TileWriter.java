package dev.arris.pipeline.files;

import dev.arris.cloud.DecimalSnap;
import dev.arris.cloud.Frame;
import dev.arris.cloud.Positions;
import dev.arris.io.parquet.PartSchema;
import dev.arris.io.parquet.PartWriter;
import dev.arris.io.schema.Batch;
import dev.arris.io.schema.Table;
import dev.arris.operator.Operator;
import dev.arris.operator.RowSource;
import dev.arris.operator.Rows;
import dev.arris.operator.SideOutput;
import dev.arris.pipeline.Meter;
import dev.arris.pipeline.PlannedRun;
import dev.arris.pipeline.SideOutputFiles;
import dev.arris.pipeline.TilePoints;
import dev.arris.pipeline.TileRecords;
import dev.arris.report.page.Sketch;
import dev.arris.report.page.Viewport;
import dev.arris.result.LabelCounts;
import dev.arris.result.PartSummary;
import dev.arris.result.Staging;
import dev.arris.result.TileAttempt;
import dev.arris.result.TileReceipt;
import dev.arris.result.Timings;
import java.io.IOException;
import java.io.Serializable;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;

/** Runs the operator on a tile, and stages its rows, its side outputs and its receipt. */
final class TileWriter implements Serializable {
  /** What the report shows of a tile's rows. All sketches have the key 0. */
  static final SideOutput<byte[]> SKETCH = new SideOutput<>("sketch");

  private static final long serialVersionUID = 1;

  final PartSchema schema;
  final Viewport view;

  private final Operator operator;
  private final Frame frame;
  private final Staging staging;
  private final boolean isInputEmpty;

  TileWriter(PlannedRun run, Staging staging) {
    this.staging = staging;
    operator = run.operator;
    frame = run.options.frame();
    isInputEmpty = run.input.points == 0;
    Table table =
        operator.rowKind() == Operator.RowKind.NEW_POINTS
            ? Table.ofNewRows(operator.columns())
            : Table.ofRecords(run.layouts, operator.columns());
    schema = new PartSchema(table, run.input.crs, run.input.projJson);
    // With no points the view lies at the origin, which in a geocentric frame is no place on Earth.
    view =
        new Viewport(
            run.sample,
            run.input.bounds,
            run.input.points,
            run.options.spacing(),
            isInputEmpty ? Frame.PLAIN : frame);
  }

  /** A tile that owns nothing leaves nothing, unless it is the one tile of an empty input. */
  Optional<TileReceipt> write(TilePoints tile, Configuration conf) throws IOException {
    if (tile.owned == 0 && tile.ownedOnce == 0 && !isInputEmpty) {
      return Optional.empty();
    }
    try (TileAttempt attempt = staging.attempt(conf, tile.number)) {
      TileReceipt receipt = new TileJob(tile, attempt).run();
      attempt.commit(receipt);
      return Optional.of(receipt);
    }
  }

  /** Streams one tile's rows to its file, and counts, sketches and times them. */
  private final class TileJob {
    private final TilePoints tile;
    private final TileAttempt attempt;
    private final Table table = schema.table;
    private final Batch batch = new Batch(table);
    private final LabelCounts.Counter labels = new LabelCounts.Counter(table.columns);
    private final Sketch sketch = new Sketch(view, table, batch);
    private final InverseFrameTransform inverse = new InverseFrameTransform(frame, operator);
    private final Positions beforeMoving = new Positions(Batch.CAPACITY);
    private final TileRecords records;
    private final PartWriter file;
    private long written;
    private long writeNanos;
    private long sketchNanos;

    TileJob(TilePoints tile, TileAttempt attempt) throws IOException {
      this.tile = tile;
      this.attempt = attempt;
      records = tile.records(table);
      file = new PartWriter(schema, attempt.rows());
    }

    TileReceipt run() throws IOException {
      long start = Meter.threadCpuNanos();
      SideOutputFiles sideOutputs = new SideOutputFiles(attempt);
      RowSource source = operator.start(tile.asTile(sideOutputs));
      for (Rows rows = new Rows(table.columns); source.next(rows); ) {
        add(rows);
      }
      tile.finishProgress();
      long geometryNanos = Meter.threadCpuNanos() - start - writeNanos - sketchNanos;
      if (written > 0) {
        sketchNanos -= Meter.threadCpuNanos();
        sideOutputs.accept(SKETCH, 0, sketch.bytes());
        sketchNanos += Meter.threadCpuNanos();
      }
      long points = table.hasRecords ? written : tile.owned;
      PartSummary part =
          new PartSummary(
              attempt.partFile,
              file.finish(),
              points,
              written,
              tile.haloCopies,
              file.bounds(),
              Timings.toSeconds(geometryNanos));
      return new TileReceipt(
          tile.number,
          part,
          attempt.stagedFile,
          attempt.sideOutputBytes(),
          labels.counts(),
          Timings.toSeconds(writeNanos),
          Timings.toSeconds(sketchNanos));
    }

    private void add(Rows rows) throws IOException {
      long start = Meter.threadCpuNanos();
      inverse.apply(rows);
      for (int from = 0; from < rows.size(); from += batch.size) {
        batch.take(rows, from);
        for (int row = 0; table.hasRecords && row < batch.size; row++) {
          records.lookUp(rows.point(from + row), batch.records, row);
        }
        if (table.hasRecords) {
          restorePositions();
        }
        file.write(batch);
        labels.add(batch);
        long beforeSketch = Meter.threadCpuNanos();
        writeNanos += beforeSketch - start;
        sketch.addBatch();
        start = Meter.threadCpuNanos();
        sketchNanos += start - beforeSketch;
      }
      written += rows.size();
      tile.advance(table.hasRecords ? rows.size() : 0);
    }

    /** Gives the batch's coordinates that have not moved the bits of their records. */
    private void restorePositions() {
      boolean isMoved = operator.rowKind() != Operator.RowKind.INPUT_POINTS;
      // Unmoved rows take the records' positions whole, since a frame and its inverse round them.
      Positions asRead = isMoved ? beforeMoving : batch.positions;
      batch.records.readPositions(batch.size, asRead);
      if (isMoved) {
        DecimalSnap.undo(asRead, batch.size, batch.positions);
      }
      for (Positions computed : batch.positionColumns) {
        DecimalSnap.undo(asRead, batch.size, computed);
      }
    }
  }
}
