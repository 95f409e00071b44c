package dev.arris.mls;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.analysis.Scene;
import dev.arris.cloud.NearestCache;
import dev.arris.cloud.Neighborhood;
import dev.arris.fit.Members;
import java.util.Arrays;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AnchorsTest {
  @Test
  void aboutOnePointInFourteenIsChosen() {
    Scene scene = new Scene(1).plane(70).noise(0.1);
    assertThat((double) new Fitted(scene).chosenPoints().size() / scene.size())
        .isBetween(0.06, 0.085);
  }

  @Test
  void anExactLatticeHasNoMoreAnchorsThanThat() {
    Scene scene = new Scene(1);
    for (int i = 0; i < 4900; i++) {
      int row = i / 70;
      scene.point(i % 70, row, 0);
    }
    assertThat((double) new Fitted(scene).chosenPoints().size() / scene.size())
        .isBetween(0.05, 0.09);
  }

  @Test
  void theSamePointsAreChosenInOtherUnitsAndAtOtherOffsets() {
    Set<Integer> chosen = new Fitted(new Scene(2).cube(20).noise(0.1).rounded(0.01)).chosenPoints();
    Scene moved =
        new Scene(2)
            .cube(20)
            .noise(0.1)
            .rounded(0.01)
            .disturb(
                p -> new double[] {p[0] / 0.3048 + 85_000, p[1] / 0.3048 + 447_000, p[2] / 0.3048});
    assertThat(new Fitted(moved).chosenPoints()).isNotEmpty().isEqualTo(chosen);
  }

  @Test
  void everyPointHasAnAnchorAmongItsNearest() {
    Fitted fitted = new Fitted(new Scene(3).plane(50).crown(25, 25, 8, 5, 500).noise(0.05));
    Neighborhood neighbors = new Neighborhood(NearestCache.SIZE);
    Members listed = new Members(NearestCache.SIZE);
    for (int site = 0; site < fitted.tree.sites(); site++) {
      fitted.patches.nearest.find(site, neighbors);
      fitted.anchors.list(neighbors, NearestCache.SIZE, 4, listed);
      assertThat(listed.size).isBetween(1, 4);
      assertThat(Arrays.copyOf(listed.entry, listed.size)).isSorted().doesNotHaveDuplicates();
    }
  }
}
