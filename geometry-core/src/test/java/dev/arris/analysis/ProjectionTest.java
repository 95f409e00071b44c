package dev.arris.analysis;

import static dev.arris.cloud.Vectors.vector;
import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.cloud.Vectors;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The piecewise projection at the three kinds of corner. */
class ProjectionTest {
  private static final double SIDE = 9;

  /** Solids whose faces lie in the coordinate planes and meet at the origin. */
  enum Corner {
    CONVEX,
    CONCAVE,
    /** The inner corner at the top of an L-shaped block: the top covers three quadrants. */
    MIXED;

    boolean contains(double[] p) {
      switch (this) {
        case CONVEX:
          return p[0] < 0 && p[1] < 0 && p[2] < 0;
        case CONCAVE:
          return p[0] < 0 || p[1] < 0 || p[2] < 0;
        default:
          return p[2] < 0 && (p[0] < 0 || p[1] < 0);
      }
    }

    /** Whether the solid's surface passes within {@code slack} of a point, on every axis. */
    boolean isNear(double[] p, double slack) {
      int inside = 0;
      for (int bits = 0; bits < 8; bits++) {
        double[] probe = p.clone();
        for (int axis = 0; axis < 3; axis++) {
          probe[axis] += (bits >> axis & 1) == 0 ? slack : -slack;
        }
        inside += contains(probe) ? 1 : 0;
      }
      return inside % 8 != 0;
    }

    Scene sample(long seed) {
      Scene scene = new Scene(seed);
      for (int i = 0; i < 12 * SIDE * SIDE; i++) {
        double[] p = new double[3];
        double[] normal = new double[3];
        p[(i + 1) % 3] = scene.uniform(-SIDE, SIDE);
        p[(i + 2) % 3] = scene.uniform(-SIDE, SIDE);
        normal[i % 3] = 1;
        if (isNear(p, 1e-9)) {
          scene.add(p, normal, Scene.FAR);
        }
      }
      return scene;
    }
  }

  @ParameterizedTest
  @EnumSource(Corner.class)
  void pointsNearACornerLandOnTheSolid(Corner corner) {
    int before = 0;
    int after = 0;
    for (int seed = 0; seed < 10; seed++) {
      Analyzed table = new Analyzed(corner.sample(seed).noise(0.1));
      Predicate<double[]> off = p -> Vectors.length(p) < 3 && !corner.isNear(p, 0.08);
      before += (int) table.points().filter(p -> off.test(table.scene.get(p).position)).count();
      after += (int) table.points().filter(p -> off.test(table.projected(p))).count();
    }
    assertThat(before).isGreaterThan(60);
    assertThat(after).isLessThan(before / 10);
  }

  @ParameterizedTest
  @EnumSource(names = {"CONVEX", "CONCAVE"})
  void aPointBeyondAllThreeFacesLandsOnTheCorner(Corner corner) {
    double beyond = corner == Corner.CONVEX ? 0.15 : -0.15;
    Scene scene = corner.sample(1).noise(0.05).point(beyond, beyond, beyond);
    Analyzed table = new Analyzed(scene);
    assertThat(table.fit(scene.size() - 1)).isEqualTo(FitKind.ON_CREASE);
    assertThat(Vectors.length(table.projected(scene.size() - 1))).isLessThan(0.08);
  }

  @ParameterizedTest
  @EnumSource(Corner.class)
  void aPointBeyondBothFacesLandsOnTheirEdge(Corner corner) {
    double beyond = corner == Corner.CONVEX ? 0.15 : -0.15;
    double along = corner == Corner.CONCAVE ? 4 : -4;
    Scene scene = corner.sample(2).noise(0.05).point(beyond, beyond, along);
    Analyzed table = new Analyzed(scene);
    int last = scene.size() - 1;
    assertThat(table.fit(last)).isEqualTo(FitKind.ON_CREASE);
    assertThat(table.value("crease_distance", last)).isZero();
    assertThat(Vectors.length(Vectors.minus(table.projected(last), vector(0, 0, along))))
        .isLessThan(0.05);
  }

  @Test
  void projectionRemovesMostNoiseAndDoesNotShrinkASphere() {
    Analyzed table = new Analyzed(new Scene(3).sphere(15).noise(0.1));
    IntPredicate all = p -> true;
    assertThat(table.mean(all, table::miss)).isLessThan(0.025);
    assertThat(table.mean(all, p -> Vectors.length(table.projected(p)))).isBetween(14.99, 15.01);
  }

  @Test
  void noPointMovesFartherThanTheRadius() {
    Scene scene = new Scene(4).cube(12).noise(0.2).strays(0.3, 4).crown(6, 6, 15, 4, 300);
    for (double radius : new double[] {0.5, 1, 2, 4}) {
      Analyzed table = new Analyzed(scene, Analyzed.everything().radius(radius));
      assertThat(table.points())
          .allMatch(
              p ->
                  Vectors.length(Vectors.minus(table.projected(p), scene.get(p).position))
                      <= radius);
    }
  }
}
