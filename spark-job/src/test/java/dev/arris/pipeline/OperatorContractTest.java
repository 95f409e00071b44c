package dev.arris.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arris.analysis.AnalysisOptions;
import dev.arris.cloud.KdTree;
import dev.arris.command.OptionValues;
import dev.arris.io.InputOptions;
import dev.arris.operator.Column;
import dev.arris.operator.Operator;
import dev.arris.operator.Reach;
import dev.arris.operator.RowSource;
import dev.arris.operator.SideOutput;
import dev.arris.operator.Tile;
import dev.arris.pipeline.files.Destination;
import dev.arris.pipeline.files.FileRun;
import dev.arris.pipeline.files.Request;
import dev.arris.result.Manifest;
import dev.arris.result.NamedValues;
import dev.arris.testing.JobTestBase;
import dev.arris.testing.Result;
import dev.arris.testing.Scenes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the pipeline promises to any command, tried with one that only lifts the points. */
class OperatorContractTest extends JobTestBase {
  private static final int PLACES = 50 * 50;
  private static final int COPIES = 2000;
  private static final SideOutput<Integer> PLACES_OF_TILE = new SideOutput<>("places");

  private List<double[]> points;
  private Path input;

  @BeforeEach
  void scan() {
    points = Scenes.lattice(50, 1, 0, 0);
    points.addAll(Collections.nCopies(COPIES, points.get(77)));
    input = Scenes.text(dir.resolve("points.xyz"), points);
  }

  @Test
  void movedPointsKeepTheirRecords() throws IOException {
    run(new LiftJob(/* stops= */ false), Destination.FOLDER, Set.of());
    Result result = new Result(dir.resolve("out"));
    List<Result.Row> rows = result.rows();
    assertThat(rows).hasSameSizeAs(points);
    for (int i = 0; i < rows.size(); i++) {
      double[] point = points.get(i);
      assertThat(rows.get(i).values())
          .containsEntry("x", "" + point[0])
          .containsEntry("z", "" + (point[2] + 1))
          .containsEntry("side", point[0] < 10 ? "west" : null)
          .containsEntry("south", "" + (point[1] < 3));
    }
    assertThat(result.manifest.at("/counts/side/west").asLong())
        .isEqualTo(points.stream().filter(point -> point[0] < 10).count());
  }

  @Test
  void theLastStepSeesEachPlaceOnceEvenAfterAStop() throws IOException {
    assertThatThrownBy(() -> run(new LiftJob(/* stops= */ true), Destination.ONE_FILE, Set.of()))
        .hasMessage("stopped");
    Manifest manifest =
        run(new LiftJob(/* stops= */ false), Destination.ONE_FILE, Set.of(Request.Switch.RESUME));
    assertThat(manifest.resumedTiles).isGreaterThan(3);
    assertThat(manifest.extras.number("places").intValue()).isEqualTo(PLACES);
    assertThat(Result.names(dir)).containsExactly("points.xyz");
  }

  private Manifest run(Job job, Destination destination, Set<Request.Switch> switches)
      throws IOException {
    Request request =
        new Request(
            List.of(input.toString()),
            InputOptions.NONE,
            dir.resolve("out").toString(),
            OptionalInt.of(1500),
            switches);
    return FileRun.run(RunContext.inLog(new Cluster(jsc())), request, job, destination);
  }

  private static final class LiftJob implements Job {
    private final boolean stops;

    LiftJob(boolean stops) {
      this.stops = stops;
    }

    @Override
    public String command() {
      return "lift";
    }

    @Override
    public AnalysisOptions options() {
      return AnalysisOptions.builder().build();
    }

    @Override
    public NamedValues describe(AnalysisOptions options) {
      return OptionValues.ofScales(options);
    }

    @Override
    public Operator operator(AnalysisOptions resolved) {
      return new Lift();
    }

    @Override
    public NamedValues finish(FinishedTiles tiles) throws IOException {
      if (stops) {
        throw new IOException("stopped");
      }
      return NamedValues.EMPTY.with(
          "places",
          tiles.values(PLACES_OF_TILE).combine(all -> all.reduce(0, Integer::sum)).fetch().next());
    }
  }

  private static final class Lift implements Operator {
    private static final long serialVersionUID = 1;
    private static final Column SIDE = Column.label("side", Side.values());
    private static final Column SOUTH = Column.flag("south");

    private enum Side {
      EAST,
      WEST
    }

    @Override
    public RowKind rowKind() {
      return RowKind.MOVED_POINTS;
    }

    @Override
    public List<Column> columns() {
      return List.of(SIDE, SOUTH);
    }

    @Override
    public Reach reach() {
      return new Reach(5, 9);
    }

    @Override
    public RowSource start(Tile tile) {
      KdTree tree = tile.tree();
      tile.emit(
          PLACES_OF_TILE, 0, (int) IntStream.range(0, tree.sites()).filter(tile::ownsSite).count());
      return RowSource.ofOwnedPoints(
          tile,
          (site, rows) -> {
            rows.moveTo(tree.x(site), tree.y(site), tree.z(site) + 1);
            rows.set(SOUTH, tree.y(site) < 3 ? 1 : 0);
            if (tree.x(site) < 10) {
              rows.set(SIDE, Side.WEST);
            }
          });
    }
  }
}
