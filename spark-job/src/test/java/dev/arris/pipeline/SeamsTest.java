package dev.arris.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.analysis.Analysis;
import dev.arris.analysis.AnalysisOptions;
import dev.arris.analysis.ColumnGroup;
import dev.arris.analysis.ColumnGroups;
import dev.arris.analysis.NormalMethod;
import dev.arris.io.InputOptions;
import dev.arris.operator.Column;
import dev.arris.operator.Operator;
import dev.arris.operator.Reach;
import dev.arris.operator.RowSource;
import dev.arris.operator.Tile;
import dev.arris.pipeline.files.Destination;
import dev.arris.pipeline.files.FileRun;
import dev.arris.pipeline.files.Request;
import dev.arris.report.Words;
import dev.arris.result.NamedValues;
import dev.arris.testing.JobTestBase;
import dev.arris.testing.Result;
import dev.arris.testing.Scenes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A row has the same bits whatever the tiles, the order of the points and their files. */
@Tag("slow")
class SeamsTest extends JobTestBase {
  /** But the feature size, whose wide halo would hide a fault in that of any other. */
  private static final String ALL_COLUMNS =
      "--columns "
          + ColumnGroups.ALL.stream()
              .filter(group -> !group.equals(ColumnGroups.FEATURE_SIZE))
              .map(ColumnGroup::name)
              .collect(Collectors.joining(","));

  private static final String ONE_TILE = "--tile-points 10000000";
  private static final int CROP_POINTS = 30_000;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("arris.seeds", 2 * NormalMethod.values().length));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"lidar/delft/ahn3_cropped_1.laz, 300000", "lidar/terrestrial/lone-star.laz, 250000"})
  void realScans(String scan, int center) throws IOException {
    List<double[]> points = crop(Scenes.sample(scan), center);
    assertNoSeams(points, new Random(1), 8000, ALL_COLUMNS);
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void awkwardClouds(int seed) {
    Random random = new Random(7919L * seed);
    List<NormalMethod> methods = List.of(NormalMethod.values());
    NormalMethod method = methods.get(seed % methods.size());
    List<double[]> points = awkwardCloud(random);
    String radius = "--radius " + (random.nextBoolean() ? 0.8 : 30);
    assertNoSeams(
        points,
        random,
        500 + random.nextInt(700),
        ALL_COLUMNS,
        "--feature-cap 1 --normals",
        Words.of(method),
        radius);
  }

  @Test
  void theComparisonFailsWhenTheHaloIsCutShort() throws IOException {
    Path input = Scenes.text(dir.resolve("hills.xyz"), Scenes.hills(70));
    Path out = dir.resolve("short");
    Request request =
        new Request(
            List.of(input.toString()),
            InputOptions.NONE,
            out.toString(),
            OptionalInt.of(1000),
            Set.of());
    FileRun.run(
        RunContext.inLog(new Cluster(jsc())), request, new ShortSightedJob(), Destination.FOLDER);

    long[] whole = analyze(input, ONE_TILE).rowHashes();
    assertThat(new Result(out).rowHashes()).hasSameSizeAs(whole).isNotEqualTo(whole);
    assertThat(analyze(input, "--tile-points 1000").rowHashes()).isEqualTo(whole);
  }

  private void assertNoSeams(
      List<double[]> points, Random random, int tilePoints, Object... flags) {
    Result whole = analyze(Scenes.text(dir.resolve("whole.xyz"), points), ONE_TILE, flags);
    Collections.shuffle(points, random);
    for (int file = 0; file < 3; file++) {
      List<double[]> hand =
          points.subList(file * points.size() / 3, (file + 1) * points.size() / 3);
      Scenes.text(dir.resolve("dealt/" + file + ".xyz"), hand);
    }
    Result tiled = analyze(dir.resolve("dealt"), "--tile-points", tilePoints, flags);

    assertThat(whole.tiles()).isOne();
    assertThat(tiled.tiles()).isGreaterThan(3);
    assertThat(tiled.manifest.path("halo_copies").asLong()).isPositive();
    assertThat(whole.manifest.path("points_without_normal").asLong()).isLessThan(points.size() / 2);
    assertThat(tiled.rowHashes()).hasSize(points.size()).isEqualTo(whole.rowHashes());
  }

  /**
   * Hills, a lattice full of ties, a dense patch, foliage, a wire, a stack of copies and strays.
   */
  private static List<double[]> awkwardCloud(Random random) {
    List<double[]> points = Scenes.hills(45);
    points.addAll(Scenes.lattice(25, 0.5, 11.5, 0));
    points.addAll(Scenes.moved(Scenes.hills(28), 0.01, 12 * random.nextDouble(), 11.3));
    for (int i = 0; i < 400; i++) {
      points.add(random.doubles(3, 3, 6).toArray());
      points.add(new double[] {0.05 * i, 8, 5});
    }
    points.addAll(Collections.nCopies(random.nextInt(1500), points.get(random.nextInt(2000))));
    random.doubles(4, -1e6, 1e6).forEach(x -> points.add(new double[] {x, -x, 0}));
    return random.nextBoolean() ? points : Scenes.moved(points, 1, 684000.1, 5017000.3);
  }

  /** The points of a scan that are nearest in plan to one of them. */
  private static List<double[]> crop(Path scan, int center) throws IOException {
    List<double[]> points = Scenes.read(scan);
    double[] at = points.get(center);
    points.sort(
        Comparator.comparingDouble(p -> Math.max(Math.abs(p[0] - at[0]), Math.abs(p[1] - at[1]))));
    return new ArrayList<>(points.subList(0, CROP_POINTS));
  }

  /** The default analysis, which claims a reach that is too short. */
  private static final class ShortSightedJob implements Job {
    @Override
    public String command() {
      return "analyze";
    }

    @Override
    public AnalysisOptions options() {
      return AnalysisOptions.builder().build();
    }

    @Override
    public NamedValues describe(AnalysisOptions options) {
      return NamedValues.EMPTY;
    }

    @Override
    public Operator operator(AnalysisOptions resolved) {
      return new ShortSighted(new Analysis(resolved));
    }
  }

  private static final class ShortSighted implements Operator {
    private static final long serialVersionUID = 1;

    private final Operator honest;

    ShortSighted(Operator honest) {
      this.honest = honest;
    }

    @Override
    public RowKind rowKind() {
      return honest.rowKind();
    }

    @Override
    public List<Column> columns() {
      return honest.columns();
    }

    @Override
    public Reach reach() {
      return new Reach(0.3, 25);
    }

    @Override
    public RowSource start(Tile tile) {
      return honest.start(tile);
    }
  }
}
