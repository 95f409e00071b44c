package dev.arris.command.creases;

import dev.arris.analysis.AnalysisOptions;
import dev.arris.analysis.CreasePoints;
import dev.arris.command.OptionValues;
import dev.arris.operator.Emitter;
import dev.arris.operator.Message;
import dev.arris.operator.Operator;
import dev.arris.pipeline.Exchange;
import dev.arris.pipeline.FinishedTiles;
import dev.arris.pipeline.Job;
import dev.arris.result.NamedValues;
import dev.arris.surface.crease.Chainer;
import dev.arris.surface.crease.CreaseLine;
import dev.arris.surface.crease.Stretch;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FSDataOutputStream;

/**
 * Points on edges and corners, and a file of the lines through them. A tile joins the lines that
 * lie wholly in it, and an executor joins those that cross from tile to tile.
 */
final class CreasesJob implements Job {
  /** The manifest's key for the file of lines, and the key within it for their number. */
  static final String LINES = "lines";

  static final String ROWS = "rows";

  private final AnalysisOptions options;

  CreasesJob(AnalysisOptions options) {
    this.options = options;
  }

  @Override
  public String command() {
    return "creases";
  }

  @Override
  public AnalysisOptions options() {
    return options;
  }

  @Override
  public NamedValues describe(AnalysisOptions chosen) {
    return OptionValues.ofFit(chosen);
  }

  @Override
  public Operator operator(AnalysisOptions resolved) {
    return new CreasePoints(resolved);
  }

  @Override
  public NamedValues finish(FinishedTiles tiles) throws IOException {
    Exchange<CreaseLine[]> crossing =
        tiles.values(CreasePoints.STRETCHES).reduce(1, CreasesJob::chain);
    try (FSDataOutputStream file = tiles.createCompanion(LineWriter.FILE)) {
      LineWriter writer = new LineWriter(file, tiles.input().projJson, tiles.options().frame());
      writer.writeAll(tiles.values(CreasePoints.LINES).fetch());
      writer.writeAll(crossing.fetch());
      return NamedValues.EMPTY.with(
          LINES, NamedValues.EMPTY.with("file", LineWriter.FILE).with(ROWS, writer.finish()));
    }
  }

  /**
   * Takes the tiles in order, so that only the lines that run on into later tiles are unfinished.
   */
  private static void chain(long key, Stream<Message<Stretch[]>> tiles, Emitter<CreaseLine[]> out) {
    Chainer chainer = new Chainer();
    tiles.forEach(
        tile ->
            out.emit(
                key,
                Stream.of(tile.value())
                    .map(chainer::add)
                    .flatMap(Optional::stream)
                    .toArray(CreaseLine[]::new)));
    if (!chainer.unfinished().isEmpty()) {
      throw new IllegalStateException("a crease line breaks at the border of a tile");
    }
  }
}
