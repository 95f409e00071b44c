package dev.arris.analysis;

import static dev.arris.analysis.Analyzed.column;
import static dev.arris.cloud.Vectors.vector;
import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.cloud.Vectors;
import dev.arris.operator.Column;
import dev.arris.shape.Shape;
import java.util.List;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs on which other point-cloud tools are known to fail. */
class FieldCasesTest {
  private static Scene roof() {
    return new Scene(1).roof(10, 5, 30, 0.25);
  }

  @ParameterizedTest
  @EnumSource(NormalMethod.class)
  void mapCoordinatesGiveTheNormalsOfTheOrigin(NormalMethod method) {
    Scene far =
        roof().rounded(0.001).disturb(p -> vector(p[0] + 500_000, p[1] + 5_400_000, p[2] + 300));
    Analyzed here = new Analyzed(roof().rounded(0.001), Analyzed.everything().normals(method));
    Analyzed there = new Analyzed(far, Analyzed.everything().normals(method));
    assertThat(here.points())
        .allMatch(p -> Vectors.degrees(here.normal(p), there.normal(p)) < 0.01);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void perfectLatticesHaveTheirAxisAsNormal(int axis) {
    Scene scene = new Scene(0);
    double[] normal = new double[3];
    normal[axis] = 1;
    for (int i = 0; i < 100; i++) {
      double[] position = new double[3];
      position[(axis + 1) % 3] = i % 10;
      position[(axis + 2) % 3] = Math.floorDiv(i, 10);
      scene.add(position, normal, Scene.FAR);
    }
    for (NormalMethod method : NormalMethod.values()) {
      Analyzed table = new Analyzed(scene, Analyzed.everything().normals(method));
      for (int point = 0; point < 100; point++) {
        assertThat(table.normal(point)).containsExactly(normal);
        boolean inner = point % 10 % 9 != 0 && point / 10 % 9 != 0;
        assertThat(table.shape(point)).isEqualTo(inner ? Shape.FLAT : Shape.BOUNDARY);
        for (Column column :
            List.of(column("shape_score"), column("noise"), column("curvature_max"))) {
          assertThat(table.value(column, point)).isBetween(0.0, 1e-3);
        }
      }
    }
  }

  @Test
  void copiesOfAPointShareItsRowAndChangeNoOther() {
    Scene scene = roof();
    int size = scene.size();
    for (int copy = 0; copy < 200; copy++) {
      scene.samples.add(scene.get(410));
    }
    Analyzed plain = new Analyzed(roof());
    Analyzed stacked = new Analyzed(scene);
    assertThat(plain.error(410)).isLessThan(0.01);
    assertThat(stacked.points())
        .allMatch(p -> stacked.row(p).equals(plain.row(p < size ? p : 410)));
  }

  @Test
  void aPureStackHasNoNormal() {
    Scene scene = new Scene(0);
    for (int copy = 0; copy < 200; copy++) {
      scene.point(3, 4, 5);
    }
    Analyzed table = new Analyzed(scene);
    assertThat(table.points())
        .allMatch(p -> !table.hasNormal(p) && table.shape(p) == Shape.ISOLATED);
  }

  @ParameterizedTest
  @CsvSource({
    "0, ROBUST",
    "0.00001, ROBUST",
    "0.02, ROBUST",
    "0, PCA",
    "0.00001, PCA",
    "0.00001, RING"
  })
  void aWireHasNoNormalAndStaysInPlace(double jitter, NormalMethod method) {
    Scene scene = new Scene(4);
    for (int i = 0; i < 100; i++) {
      scene.point(0.5 * i, 0, 0);
    }
    Analyzed table =
        new Analyzed(scene.noise(jitter).turned(), Analyzed.everything().normals(method));
    for (int point = 0; point < 100; point++) {
      assertThat(table.hasNormal(point)).isFalse();
      assertThat(table.shape(point)).isEqualTo(Shape.LINE);
      assertThat(table.fit(point)).isEqualTo(FitKind.NONE);
      assertThat(table.projected(point)).containsExactly(scene.get(point).position);
    }
  }

  @ParameterizedTest
  @CsvSource({"0.3, 6", "0.5, 15", "1, 8", "0.2, 3"})
  void aSaggingWireAboveTheGroundIsALine(double step, double height) {
    Scene scene = new Scene(5).plane(50);
    int ground = scene.size();
    for (double x = 5; x < 45; x += step) {
      scene.point(x, 25, height + (x - 25) * (x - 25) / 400);
    }
    Analyzed table = new Analyzed(scene.noise(0.02));
    assertThat(table.share(p -> p >= ground, p -> table.shape(p) == Shape.LINE)).isGreaterThan(0.9);
    assertThat(table.mean(p -> p < ground, table::error)).isLessThan(0.2);
  }

  @ParameterizedTest
  @EnumSource(names = {"ROBUST", "PCA"})
  void scanLinesAreSpanned(NormalMethod method) {
    double slope = Math.toRadians(10);
    Scene scene = new Scene(5);
    for (int line = 0; line < 10; line++) {
      for (int i = 0; i < 250; i++) {
        scene.add(
            vector(0.02 * i, 0.5 * line * Math.cos(slope), 0.5 * line * Math.sin(slope)),
            vector(0, -Math.sin(slope), Math.cos(slope)),
            Scene.FAR);
      }
    }
    Analyzed table = new Analyzed(scene.noise(0.005), Analyzed.everything().normals(method));
    assertThat(table.points()).allMatch(p -> table.error(p) < 3);
  }

  /** Each line is an arc in a plane of its own, and noise makes it a thin tube. */
  @ParameterizedTest
  @CsvSource({"25, 0.1", "25, 0.7", "25, 1.5", "70, 0.3"})
  void noisyScanLinesAroundAPipeGetItsNormal(double gap, double noise) {
    Scene scene = new Scene(5);
    int around = 900;
    double radius = around / (2 * Math.PI);
    for (int line = 0; line < 7; line++) {
      for (int i = 0; i < around; i++) {
        double[] normal = vector(0, Math.cos(i / radius), Math.sin(i / radius));
        scene.add(vector(gap * line, radius * normal[1], radius * normal[2]), normal, Scene.FAR);
      }
    }
    Analyzed table = new Analyzed(scene.noise(noise));
    IntPredicate inner = p -> p >= around && p < 6 * around;
    assertThat(table.share(inner, p -> table.error(p) < 5)).isGreaterThan(0.995);
    assertThat(table.share(inner, p -> table.shape(p) == Shape.BOUNDARY)).isLessThan(0.02);
  }

  @ParameterizedTest
  @ValueSource(doubles = {8, 1000})
  void lonePointsHaveNoNormalAndChangeNoOtherRow(double radius) {
    Scene scene = roof();
    int size = scene.size();
    scene.point(60, 0, 0).point(0, 55, 0).point(0.1, 55, 0);
    Analyzed plain = new Analyzed(roof(), Analyzed.everything().radius(radius));
    Analyzed table = new Analyzed(scene, Analyzed.everything().radius(radius));
    assertThat(plain.points()).allMatch(p -> table.row(p).equals(plain.row(p)));
    assertThat(table.points().skip(size))
        .hasSize(3)
        .allMatch(p -> !table.hasNormal(p) && table.shape(p) == Shape.ISOLATED);
  }

  @Test
  void roundedHeightsOnAGentleSlopeAreNoiseAndNotSteps() {
    Scene scene = new Scene(6).plane(40).disturb(p -> vector(p[0] / 4, p[1] / 4, p[0] / 2000));
    Analyzed table = new Analyzed(scene.rounded(0.01));
    assertThat(table.points())
        .allMatch(
            p -> table.fit(p) == FitKind.SMOOTH || table.fit(p) == FitKind.SMOOTH_WITH_OUTLIERS)
        .allMatch(p -> table.value("noise", p) > 0.002 && table.error(p) < 1);
  }
}
