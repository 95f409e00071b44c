package dev.arris.job;

import dev.arris.analysis.AnalysisOptions;
import dev.arris.output.Part;
import dev.arris.output.Staging;
import dev.arris.output.Table;
import dev.arris.report.page.Viewport;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.apache.hadoop.conf.Configuration;

/** Runs a command's work on a tile, and stages what it makes. */
final class TileTask implements Serializable {
  private static final long serialVersionUID = 1;

  final AnalysisOptions options;
  final Table table;

  private final Work work;
  private final Staging staging;
  private final Viewport view;
  private final boolean isInputEmpty;

  TileTask(
      Work work,
      AnalysisOptions options,
      Table table,
      Staging staging,
      Viewport view,
      boolean isInputEmpty) {
    this.work = work;
    this.options = options;
    this.table = table;
    this.staging = staging;
    this.view = view;
    this.isInputEmpty = isInputEmpty;
  }

  /** Returns the tile's part; none if it owns no point, save for the one tile of an empty input. */
  List<Part> run(Tile tile, Configuration conf, Meter meter) throws IOException {
    if (tile.owned + tile.ownedOnce == 0 && !isInputEmpty) {
      return List.of();
    }
    Staging.Content content =
        (writer, notes) -> {
          TileOutput out = new TileOutput(tile, table, writer, notes, view, meter);
          work.run(tile, options, out);
          return out.finish();
        };
    return List.of(staging.write(conf, tile.number, table, content));
  }
}
