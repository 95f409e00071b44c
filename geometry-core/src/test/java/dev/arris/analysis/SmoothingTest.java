package dev.arris.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.arris.cloud.Vectors;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SmoothingTest {
  @Test
  void theRobustMethodIsTheProjectionOfTheAnalysis() {
    Scene scene = new Scene(1).cube(14).noise(0.1);
    Analyzed analyzed = new Analyzed(scene);
    double[][] rows = Made.smoothed(scene, SmoothMethod.ROBUST, 1);
    analyzed.points().forEach(p -> assertThat(rows[p]).startsWith(analyzed.projected(p)));
  }

  @Test
  void theRingFilterIsThePapersOnTheRingColumn() {
    Scene scene = new Scene(2).sphere(7).noise(0.05);
    Analyzed rings =
        new Analyzed(scene, AnalysisOptions.builder().columns(List.of(ColumnGroups.RING)));
    Map<Double, Integer> pointAtX =
        rings.points().boxed().collect(Collectors.toMap(p -> scene.get(p).position[0], p -> p));
    double[][] expected = scene.samples.stream().map(s -> s.position).toArray(double[][]::new);
    for (int iteration = 0; iteration < 3; iteration++) {
      double[][] before = expected.clone();
      for (int p = 0; p < expected.length; p++) {
        expected[p] = Vectors.scaled(before[p], 0.8);
        for (double[] vertex : rings.ring(p)) {
          double[] moved = before[pointAtX.get(vertex[0])];
          expected[p] = Vectors.plus(expected[p], 0.2 / rings.ring(p).size(), moved);
        }
      }
    }
    double[][] rows = Made.smoothed(scene, SmoothMethod.RING, 3);
    for (int p = 0; p < rows.length; p++) {
      assertThat(Made.vector(rows[p], 0)).containsExactly(expected[p], within(1e-9));
      assertThat(Vectors.degrees(Made.vector(rows[p], Made.NORMAL), scene.get(p).normal))
          .isLessThan(20);
    }
  }

  /** With field case 4. */
  @ParameterizedTest
  @EnumSource(SmoothMethod.class)
  void copiesMoveAlikeAndWhatIsNoSurfaceStays(SmoothMethod method) {
    Scene scene = new Scene(3).plane(20).noise(0.1);
    scene.samples.add(scene.get(7));
    int first = scene.size();
    IntStream.range(0, 100).forEach(i -> scene.point(0.5 * i, 10, 60));
    scene.point(900, 0, 0);
    double[][] rows = Made.smoothed(scene, method, 2);

    assertThat(rows).hasNumberOfRows(scene.size());
    assertThat(rows[first - 1]).isEqualTo(rows[7]).doesNotContain(scene.get(7).position[2]);
    assertThat(rows[7][Made.NORMAL + 2]).isGreaterThan(0.9);
    for (int p = first; p < rows.length; p++) {
      assertThat(rows[p]).startsWith(scene.get(p).position);
      assertThat(rows[p][Made.NORMAL]).isNaN();
    }
  }
}
