package dev.arris.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.shape.Shape;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What real scans hold and clean shapes do not: deep noise, thin plates, layers and undergrowth.
 */
class RoughScansTest {
  @ParameterizedTest
  @ValueSource(doubles = {3, 4})
  void aPlaneUnderDeepNoiseIsASurface(double noise) {
    Analyzed table =
        new Analyzed(new Scene(1).plane(100).noise(noise).turned(), AnalysisOptions.builder());
    IntPredicate inside = middleOf(new Scene(1).plane(100), 25, 75);

    assertThat(table.share(inside, p -> table.shape(p) != Shape.SCATTER)).isGreaterThan(0.85);
    assertThat(table.mean(inside, table::error)).isLessThan(5);
  }

  @Test
  void eachSideOfAThinPlateKeepsItsPlace() {
    Scene scene = new Scene(2);
    for (int i = 0; i < 7200; i++) {
      scene.add(
          new double[] {scene.uniform(0, 60), scene.uniform(0, 60), i % 2 * 4},
          new double[] {0, 0, 1},
          Scene.FAR);
    }
    Analyzed table = new Analyzed(scene.noise(0.6));
    IntPredicate inside = middleOf(scene, 10, 50);

    assertThat(table.share(inside, p -> table.shape(p) != Shape.SCATTER)).isGreaterThan(0.95);
    assertThat(table.mean(inside, table::error)).isLessThan(2);
    assertThat(table.mean(inside, p -> Math.abs(table.projected(p)[2] - p % 2 * 4)))
        .isLessThan(0.25);
  }

  @Test
  void twoStripsThatCrossAtThreeDegreesMakeNoKnifeEdge() {
    Scene scene = new Scene(3);
    for (int i = 0; i < 5000; i++) {
      double x = scene.uniform(0, 50);
      scene.point(x, scene.uniform(0, 50), i % 2 * Math.max(0.05 * (x - 25), 0));
    }
    Analyzed table = new Analyzed(scene.noise(0.01));

    assertThat(table.share(p -> true, p -> !Double.isNaN(table.value("crease_angle", p))))
        .isLessThan(0.003);
  }

  @Test
  void aScanLineThatWavesUpAndDownIsNoFace() {
    Scene scene = new Scene(4);
    for (int line = 0; line < 40; line++) {
      for (double x = 0; x < 40; x += scene.uniform(0.3, 0.7)) {
        scene.point(x, line, line % 8 == 0 ? scene.uniform(-0.15, 0.15) : 0);
      }
    }
    Analyzed table = new Analyzed(scene.noise(0.005));

    assertThat(table.share(p -> true, p -> !Double.isNaN(table.value("crease_angle", p))))
        .isLessThan(0.003);
    assertThat(table.share(p -> true, p -> Math.abs(table.normal(p)[2]) > 0.9)).isGreaterThan(0.99);
  }

  @Test
  void theGroundUnderShrubsKeepsItsNormal() {
    Scene scene = new Scene(5).plane(50).noise(0.05);
    int ground = scene.size();
    for (int i = 0; i < 12_000; i++) {
      double x = scene.uniform(0, 50);
      double y = scene.uniform(0, 50);
      double top = 2.5 + 2 * Math.sin(0.9 * x) * Math.sin(0.7 * y);
      scene.point(x, y, top * scene.uniform(0, 1) * scene.uniform(0, 1));
    }
    Analyzed table = new Analyzed(scene.turned());

    assertThat(table.share(p -> p < ground, p -> table.error(p) < 10)).isGreaterThan(0.85);
  }

  private static IntPredicate middleOf(Scene scene, double from, double to) {
    return p -> Arrays.stream(scene.get(p).clean, 0, 2).allMatch(at -> at > from && at < to);
  }
}
