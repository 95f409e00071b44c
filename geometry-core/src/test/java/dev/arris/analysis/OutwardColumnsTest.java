package dev.arris.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arris.cloud.Vectors;
import dev.arris.operator.Operator;
import dev.arris.operator.SingleTile;
import dev.arris.operator.Tile;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OutwardColumnsTest {
  @ParameterizedTest
  @EnumSource(NormalMethod.class)
  void everySignFollowsTheOutwardNormal(NormalMethod method) {
    Scene sphere = new Scene(1).sphere(9).noise(0.02);
    Analyzed up = new Analyzed(sphere, options(method));
    Analyzed out = new Analyzed(sphere, options(method).outward());
    for (int point = 0; point < sphere.size(); point++) {
      assertThat(Vectors.dot(out.normal(point), sphere.get(point).normal)).isPositive();
      assertThat(out.value("curvature_max", point)).isPositive();
      double turn = Math.signum(Vectors.dot(out.normal(point), up.normal(point)));
      assertThat(out.value("residual", point)).isEqualTo(turn * up.value("residual", point));
      assertThat(winding(out, point)).isEqualTo(winding(up, point));
    }
  }

  @Test
  void theGlobalStepMustHaveRun() {
    Operator outward = new Analysis(AnalysisOptions.builder().outward().build());
    Tile tile = new SingleTile(new Scene(1).tree(), 0);
    assertThatThrownBy(() -> outward.start(tile)).hasMessage("the step orient has not run");
  }

  private static AnalysisOptions.Builder options(NormalMethod method) {
    return AnalysisOptions.builder()
        .normals(method)
        .radius(8)
        .columns(List.of(ColumnGroups.NORMAL, ColumnGroups.FIT, ColumnGroups.RING));
  }

  /** The sign of the ring's area as seen along the normal. */
  private static double winding(Analyzed table, int point) {
    List<double[]> ring = table.ring(point);
    double area = 0;
    for (int i = 0; i < ring.size(); i++) {
      double[] next = ring.get((i + 1) % ring.size());
      area += Vectors.dot(Vectors.cross(ring.get(i), next), table.normal(point));
    }
    return Math.signum(area);
  }
}
