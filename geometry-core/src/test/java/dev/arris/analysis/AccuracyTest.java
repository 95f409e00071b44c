package dev.arris.analysis;

import static dev.arris.analysis.Analyzed.column;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.arris.cloud.Vectors;
import dev.arris.operator.Column;
import dev.arris.shape.Shape;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The default analysis against known surfaces, and against the best plane fit in hindsight. */
class AccuracyTest {
  private static double againstBestPlaneFit(Analyzed table, IntPredicate among) {
    double best =
        IntStream.of(8, 12, 25, 50, 100, 200, 400)
            .mapToObj(neighbors -> Analyzed.planeFit(table.scene, neighbors))
            .mapToDouble(plane -> plane.mean(among, plane::error))
            .min()
            .orElseThrow();
    return table.mean(among, table::error) / best;
  }

  @ParameterizedTest
  @CsvSource({"0, 0.01", "0.1, 0.25", "0.3, 0.5"})
  void normalsStaySharpAtTheEdgesOfACube(double noise, double most) {
    Scene scene = new Scene(11).cube(30).noise(noise).turned();
    assertThat(againstBestPlaneFit(new Analyzed(scene), p -> scene.get(p).crease < 2))
        .isLessThan(most);
  }

  @Test
  void anEdgeUnderDeepNoiseIsNoFoliage() {
    Scene scene = new Scene(21).cube(44).noise(0.62).turned();
    Analyzed table = new Analyzed(scene);
    IntPredicate near = p -> scene.get(p).crease < 4;
    assertThat(table.share(near, p -> table.shape(p) == Shape.SCATTER)).isLessThan(0.06);
    assertThat(table.share(near, p -> table.value("crease_angle", p) > 70)).isGreaterThan(0.7);
  }

  @ParameterizedTest
  @CsvSource({"0, 2", "0.05, 2", "0.3, 4", "1, 10"})
  void smoothDetailIsNoWorseThanTheBestPlaneFit(double noise, double length) {
    Scene scene = new Scene(12).waves(60, length / 2, length).noise(noise).turned();
    assertThat(againstBestPlaneFit(new Analyzed(scene), p -> true)).isLessThan(1.05);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.1, 0.3, 1})
  void aNoisyPlaneIsFlatAndItsNoiseIsMeasured(double noise) {
    Scene scene = new Scene(13).plane(60).noise(noise);
    Analyzed table = new Analyzed(scene);
    IntPredicate inner =
        p -> Math.abs(scene.get(p).clean[0] - 30) < 20 && Math.abs(scene.get(p).clean[1] - 30) < 20;
    assertThat(table.share(inner, p -> table.shape(p) == Shape.FLAT)).isGreaterThan(0.95);
    assertThat(table.mean(inner, p -> table.value("noise", p)))
        .isCloseTo(noise, withinPercentage(12));
  }

  @Test
  void aSphereHasItsCurvatureSpacingAndResiduals() {
    Scene scene = new Scene(14).sphere(15).noise(0.02);
    // Seen from the center, the surface bends toward the normal.
    Analyzed table = new Analyzed(scene, Analyzed.everything().viewpoint(0, 0, 0));
    assertThat(table.points())
        .allMatch(p -> Vectors.dot(table.normal(p), scene.get(p).normal) < -0.999);
    for (Column column : new Column[] {column("curvature_min"), column("curvature_max")}) {
      assertThat(table.mean(p -> true, p -> table.value(column, p)))
          .isCloseTo(-1.0 / 15, withinPercentage(8));
    }
    assertThat(table.mean(p -> true, p -> table.value("spacing", p))).isCloseTo(1, within(0.05));
    assertThat(
            table.mean(
                p -> true,
                p ->
                    Math.abs(
                        table.value("residual", p) + Vectors.length(scene.get(p).position) - 15)))
        .isLessThan(0.006);
  }

  @ParameterizedTest
  @ValueSource(doubles = {15, 30, 45, 65, -30})
  void aRidgeHasItsAngleAndItsDistance(double pitch) {
    Scene scene = new Scene(15).roof(40, 15, pitch, 1).noise(0.03).turned();
    Analyzed table = new Analyzed(scene);
    IntPredicate near = p -> scene.get(p).crease < 3;
    IntPredicate found = near.and(p -> !Double.isNaN(table.value("crease_angle", p)));
    assertThat(table.share(near, found)).isGreaterThan(0.93);
    assertThat(
            table.mean(found, p -> Math.abs(table.value("crease_angle", p) - 2 * Math.abs(pitch))))
        .isLessThan(1);
    assertThat(
            table.mean(
                found, p -> Math.abs(table.value("crease_distance", p) - scene.get(p).crease)))
        .isLessThan(0.08);
    assertThat(table.share(p -> scene.get(p).crease < 0.6, p -> table.shape(p) == Shape.EDGE))
        .isGreaterThan(0.9);
    assertThat(table.share(p -> scene.get(p).crease > 10, p -> table.fit(p) == FitKind.SMOOTH))
        .isGreaterThan(0.95);
  }

  @Test
  void aFoldBelowTheCreaseAngleIsNoCrease() {
    Scene scene = new Scene(16).roof(30, 10, 15, 1).noise(0.03);
    Analyzed table = new Analyzed(scene, Analyzed.everything().creaseAngle(45));
    assertThat(table.points())
        .allMatch(p -> table.shape(p) != Shape.EDGE)
        .allMatch(p -> Double.isNaN(table.value("crease_distance", p)));
  }

  @Test
  void aGivenNoiseIsUsedAndReported() {
    Scene scene = new Scene(17).roof(30, 10, 30, 1).noise(0.05);
    Analyzed table = new Analyzed(scene, Analyzed.everything().noise(0.05));
    assertThat(table.points()).allMatch(p -> Math.abs(table.value("noise", p) - 0.05) < 1e-9);
    assertThat(table.mean(p -> scene.get(p).crease < 2, table::error)).isLessThan(1.5);
  }

  @Test
  void foliageIsScatterAndTheGroundBelowItIsNot() {
    Scene scene = new Scene(18).plane(50).crown(25, 25, 11, 9, 1500).noise(0.05);
    Analyzed table = new Analyzed(scene);
    IntPredicate scatter = p -> table.shape(p) == Shape.SCATTER;
    assertThat(table.share(p -> scene.get(p).normal == null, scatter)).isGreaterThan(0.95);
    assertThat(table.share(p -> scene.get(p).normal != null, scatter)).isLessThan(0.002);
    assertThat(table.points().filter(scatter))
        .allMatch(p -> table.hasNormal(p) && table.fit(p) == FitKind.NONE);
  }

  @Test
  void straysHardlyChangeTheSurface() {
    Analyzed plain = new Analyzed(new Scene(19).cube(25).noise(0.1));
    Analyzed littered = new Analyzed(new Scene(19).cube(25).noise(0.1).strays(0.1, 5));
    IntPredicate faces = p -> p < plain.scene.size() && plain.scene.get(p).crease > 1;
    assertThat(littered.mean(faces, littered::error))
        .isLessThan(plain.mean(faces, plain::error) + 0.3);
    assertThat(littered.mean(faces, littered::miss))
        .isLessThan(plain.mean(faces, plain::miss) + 0.01);
  }
}
