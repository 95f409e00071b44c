package dev.arris.papers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.frontier.Estimator;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class ZhouTest {
  @ParameterizedTest
  @EnumSource
  void meshBasedMethodsLeadAtAmbiguousPoints(Solid solid) {
    double[] errors =
        Arrays.stream(Estimator.values())
            .mapToDouble(estimator -> ZhouTable.run(solid, estimator, true, 4)[1])
            .toArray();
    assertThat(Math.max(errors[1], errors[2])).as("point-based").isLessThan(errors[0]);
    assertThat(errors[3]).as("mesh-based plane").isLessThan(Math.min(errors[1], errors[2]));
    assertThat(errors[4]).as("mesh-based extrapolation").isLessThan(errors[0] / 6);
  }
}
