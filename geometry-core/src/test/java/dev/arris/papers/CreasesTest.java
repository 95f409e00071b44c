package dev.arris.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.arris.analysis.Made;
import dev.arris.analysis.Scene;
import dev.arris.cloud.Vector;
import dev.arris.cloud.Vectors;
import dev.arris.surface.crease.CreaseLine;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class CreasesTest {
  @ParameterizedTest
  @EnumSource(CreasedSolid.class)
  void everyEdgeAndCornerIsFoundWhereNoneWasSampled(CreasedSolid solid) {
    CreaseTrial trial = new CreaseTrial(solid, 6000, CreaseTrial.GAP, 0, 1);
    assertThat(trial.errors().filter(error -> error > 0.1).count())
        .isLessThanOrEqualTo(trial.creases.rows.size() / 100);
    assertThat(trial.cornersFound()).isEqualTo(trial.surface.corners().size());
    assertThat(trial.creases.where(Made.KIND, 1)).hasSameSizeAs(trial.surface.corners());
    assertThat(trial.coverage()).isBetween(0.98, 1.005);
  }

  @Test
  void linesRunFromCornerToCornerInEvenStepsAndKnowTheirSide() {
    Made ell = new CreaseTrial(CreasedSolid.ELL, 6000, 0, 0.03, 2).creases;
    assertThat(ell.lines).hasSize(18).filteredOn(line -> !line.isConvex).hasSize(1);
    for (CreaseLine line : ell.lines) {
      assertThat(line.angle).isCloseTo(90, within(1.0));
      for (int i = 1; i < line.vertices.size(); i++) {
        assertThat(line.vertices.get(i).distance(line.vertices.get(i - 1))).isBetween(0.6, 1.5);
      }
    }
    assertThat(ell.lines.stream().flatMap(line -> line.vertices.stream()).distinct())
        .containsExactlyInAnyOrder(
            ell.rows.stream()
                .map(row -> new Vector(row[0], row[1], row[2]))
                .toArray(Vector[]::new));
  }

  @Test
  void aRimIsOneClosedLine() {
    assertThat(new CreaseTrial(CreasedSolid.CYLINDER, 4000, 0, 0.05, 3).creases.lines)
        .hasSize(2)
        .allMatch(line -> line.vertices.get(0).equals(line.vertices.get(line.vertices.size() - 1)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {15, 60, -30})
  void aRidgeIsConvexAndAValleyConcave(double pitch) {
    Scene scene = new Scene(4).roof(40, 14, Math.abs(pitch), 1).noise(0.03);
    scene.disturb(p -> Vectors.vector(p[0], p[1], Math.signum(pitch) * p[2]));
    Made made = Made.creases(scene, Made.options());
    assertThat(made.lines)
        .singleElement()
        .matches(line -> line.length() > 34 && line.length() < 40);
    for (double[] row : made.rows) {
      assertThat(Math.abs(row[Made.DIRECTION])).isGreaterThan(0.999);
      assertThat(row[Made.ANGLE]).isCloseTo(2 * Math.abs(pitch), within(1.5));
      assertThat(row[Made.CONVEX]).isEqualTo(pitch > 0 ? 1 : 0);
    }
    assertThat(Made.creases(scene, Made.options().creaseAngle(40)).rows.isEmpty())
        .isEqualTo(pitch == 15);
  }

  @Test
  void theRidgesOfTwoHousesStayApart() {
    Scene scene = new Scene(5).roof(60, 12, 35, 1);
    scene.samples.removeIf(sample -> Math.abs(sample.position[0] - 30) < 2.5);
    assertThat(Made.creases(scene, Made.options()).lines).hasSize(2);
  }

  @Test
  void smoothSurfacesTreesAndWiresHaveNone() {
    Scene park = new Scene(6).plane(40).crown(12, 12, 9, 7, 1200).crown(28, 24, 3, 5, 600);
    for (double x = 0; x < 40; x += 0.5) {
      park.point(x, 35, 5).point(x, 37, 5).point(x, 36, 7);
    }
    for (Scene scene :
        List.of(park.noise(0.05), new Scene(7).sphere(7), new Scene(8).waves(45, 3, 4))) {
      assertThat(Made.creases(scene, Made.options()).rows).isEmpty();
    }
  }
}
