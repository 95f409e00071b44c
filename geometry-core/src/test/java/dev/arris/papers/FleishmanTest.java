package dev.arris.papers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class FleishmanTest {
  @Test
  void theRobustProjectionKeepsTheEdgeThatLevinsRounds() {
    FleishmanTrial wedge = new FleishmanTrial(FleishmanTrial.wedge(), 4000, 0.003);
    assertThat(wedge.distance(wedge.levin, false)).isLessThan(wedge.distance(wedge.input, false));
    assertThat(wedge.distance(wedge.robust, false)).isLessThan(wedge.distance(wedge.levin, false));
    assertThat(wedge.distance(wedge.robust, true))
        .isLessThan(wedge.distance(wedge.levin, true) / 3);
  }
}
