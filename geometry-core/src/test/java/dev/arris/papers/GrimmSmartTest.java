package dev.arris.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class GrimmSmartTest {
  private final GrimmSmartSuite suite = new GrimmSmartSuite(GrimmSmartSuite.CREASE_ANGLE, 1);

  @Test
  void heuristicIsWithinTwoPercentOfTheOptimum() {
    double sum = 0;
    for (TestShape shape : TestShape.values()) {
      for (Sampling sampling : Sampling.values()) {
        double excess = GrimmSmartSuite.excess(shape, sampling, 12, 3);
        assertThat(excess).as("no heuristic beats the optimum").isGreaterThan(-0.1);
        sum += excess;
      }
    }
    assertThat(sum / (TestShape.values().length * Sampling.values().length)).isLessThan(2);
  }

  @Test
  void ringNormalsLeadOnShapesThatAreNotFlat() {
    double[] errors = suite.nonFlatErrors(false, 0, 2);
    for (double baseline : Arrays.copyOfRange(errors, 1, 4)) {
      assertThat(errors[0]).isLessThan(0.7 * baseline);
    }
  }

  @ParameterizedTest
  @EnumSource
  void shapesAreRecognized(TestShape shape) {
    GrimmSmartSuite.Outcome outcome = new GrimmSmartSuite(20, 1).run(shape, false, 0, 1);
    assertThat(outcome.share(shape.expected)).isGreaterThan(0.8);
  }

  @Test
  void ringNormalsLeadOnTheSparseBunny() throws IOException {
    Path bunny = Path.of(System.getProperty("arris.data", ""), "meshes", "bunny.obj");
    assumeTrue(Files.exists(bunny), bunny + " is absent");
    double[] dots =
        GrimmSmartMeshes.run(bunny, GrimmSmartMeshes.BUNNY_POINTS, GrimmSmartMeshes.SPARSE);
    for (double baseline : Arrays.copyOfRange(dots, 1, 4)) {
      assertThat(dots[0]).isGreaterThan(baseline);
    }
  }
}
