package dev.arris.pipeline.files;

import dev.arris.io.schema.Table;
import dev.arris.report.page.Report;
import dev.arris.report.page.Sketch;
import dev.arris.report.page.Viewport;
import dev.arris.result.Manifest;
import dev.arris.result.NamedValues;
import dev.arris.result.OutputFolder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/** Draws the report from the tiles' sketches, and publishes the folder. */
final class FolderDestination implements Destination {
  @Override
  public OutputFolder open(Configuration conf, Request request, List<Path> inputs)
      throws IOException {
    return OutputFolder.open(conf, request.output, request.allowsEarlierRun(), inputs);
  }

  @Override
  public Manifest publish(StagedTiles tiles, NamedValues extras) throws IOException {
    Report report = tiles.context.onCluster("report", 0, () -> new Report(sumOfSketches(tiles)));
    Manifest manifest = tiles.manifest(extras);
    try (OutputStream page = tiles.createCompanion(OutputFolder.REPORT)) {
      page.write(report.page(manifest));
    }
    tiles.folder.publish(tiles.receipts(), manifest);
    return manifest;
  }

  private static Sketch sumOfSketches(StagedTiles tiles) {
    Viewport view = tiles.writer.view;
    Table table = tiles.writer.schema.table;
    List<byte[]> sum =
        tiles
            .values(TileWriter.SKETCH)
            .combine(some -> Sketch.sum(view, table, some).bytes())
            .collect();
    return Sketch.sum(view, table, sum.stream());
  }
}
