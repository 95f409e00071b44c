package dev.arris.fit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.cloud.KdTree;
import dev.arris.cloud.NeighborSearch;
import dev.arris.cloud.Neighborhood;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SizeLadderTest {
  @Test
  void measuresThicknessWhenTheFirstRungIsClipped() {
    SizeLadder reused = new SizeLadder(100);
    double thick = thickness(reused, 100, 0.5);

    double thin = thickness(reused, 60, 0.01);

    assertThat(thin).isPositive().isLessThan(thick / 100);
    assertThat(thin).isEqualTo(thickness(new SizeLadder(100), 60, 0.01));
  }

  /** Climbs through {@code count} points of a noisy unit square. */
  private static double thickness(SizeLadder ladder, int count, double noise) {
    Random random = new Random(count);
    double[] x = random.doubles(count).toArray();
    double[] y = random.doubles(count).toArray();
    double[] z = random.doubles(count, 0, noise).toArray();
    Neighborhood neighbors = new Neighborhood(count);
    new NeighborSearch(new KdTree(x, y, z, count), 10).find(0, count, neighbors);
    Members members = new Members(count);
    members.setAll(count);
    Sheet sheet = new Sheet();
    sheet.find(neighbors, members, noise * noise / 12, 0);
    ladder.climb(neighbors, members, sheet, noise * noise / 12);
    return ladder.thickness;
  }
}
