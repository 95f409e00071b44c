package dev.arris.cloud;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalSnapTest {
  @Test
  void everyOffsetGivesTheDoubleNearestToTheDecimal() {
    assertDecodesAlike(3, 5_400_000, 100_000);
    assertDecodesAlike(2, 1_000_000, 10);
    assertDecodesAlike(4, 1 << 19, 10);
    assertDecodesAlike(3, 2, 900);
    assertDecodesAlike(9, -122, 1);
  }

  @Test
  void otherCoordinatesSeldomMoveAndNeverFar() {
    Random random = new Random(1);
    for (double size : new double[] {1e-300, 1e-12, 1e-6, 1, 1e3, 1e7, 1e13, 1e300}) {
      int moved = 0;
      for (int point = 0; point < 10_000; point++) {
        double x = size * (1 + random.nextDouble());
        double snapped = DecimalSnap.snap(x, x, 0, 0);
        assertThat(Math.abs(snapped - x)).isLessThanOrEqualTo(4 * Math.ulp(Math.max(x, 512)));
        assertThat(Math.abs(snapped - x)).isLessThan(4e-12 * x);
        moved += snapped == x ? 0 : 1;
      }
      assertThat(moved).as("size " + size).isLessThan(40);
    }
  }

  @Test
  void zeroAndWhatIsNotFiniteStay() {
    for (double x : new double[] {0, Double.NaN, Double.NEGATIVE_INFINITY, Double.MAX_VALUE}) {
      assertThat(Double.valueOf(DecimalSnap.snap(x, x, 0, 0))).isEqualTo(Double.valueOf(x));
    }
  }

  /** Decodes coordinates within 1 of a center as LAS does, from offsets up to a distance away. */
  private static void assertDecodesAlike(int decimals, long center, long distance) {
    Random random = new Random(decimals);
    long perUnit = BigDecimal.TEN.pow(decimals).longValueExact();
    double scale = BigDecimal.valueOf(1, decimals).doubleValue();
    for (int point = 0; point < 10_000; point++) {
      long steps = center * perUnit + (long) (perUnit * (2 * random.nextDouble() - 1));
      long stored = (long) (distance * perUnit * (2 * random.nextDouble() - 1));
      double x = stored * scale + BigDecimal.valueOf(steps - stored, decimals).doubleValue();
      assertThat(DecimalSnap.snap(x, x, 0, 0))
          .isEqualTo(BigDecimal.valueOf(steps, decimals).doubleValue());
    }
  }
}
