package dev.arris.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.cloud.Vectors;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RingColumnTest {
  @ParameterizedTest
  @EnumSource(names = {"ROBUST", "RING"})
  void aRingRunsOnceAroundItsPointCounterclockwiseAboutTheNormal(NormalMethod method) {
    Scene scene = new Scene(1).sphere(10);
    Analyzed table =
        new Analyzed(
            scene,
            AnalysisOptions.builder()
                .normals(method)
                .columns(List.of(ColumnGroups.NORMAL, ColumnGroups.RING)));
    assertThat(table.share(p -> true, p -> Math.abs(turns(table, p) - 1) < 0.02))
        .isGreaterThan(0.99);
    assertThat(table.mean(p -> true, table::error)).isLessThan(2);
  }

  private static double turns(Analyzed table, int point) {
    List<double[]> ring = table.ring(point);
    double[] center = table.scene.get(point).position;
    double[] n = table.normal(point);
    double sum = 0;
    for (int i = 0; i < ring.size(); i++) {
      double[] a = Vectors.minus(ring.get(i), center);
      double[] b = Vectors.minus(ring.get((i + 1) % ring.size()), center);
      double[] cross = Vectors.cross(a, b);
      sum +=
          Math.atan2(
              Vectors.dot(cross, n), Vectors.dot(a, b) - Vectors.dot(a, n) * Vectors.dot(b, n));
    }
    return sum / (2 * Math.PI);
  }
}
