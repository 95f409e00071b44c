package dev.arris.cloud;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.analysis.Scene;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class NearestCacheTest {
  @Test
  void givesWhatASearchGivesWhetherASiteIsKeptOrHasDroppedOut() {
    KdTree tree = new Scene(1).plane(200).noise(0.1).rounded(0.1).tree();
    NearestCache cache = new NearestCache(tree, 3, 512);
    NeighborSearch search = new NeighborSearch(tree, 3);
    Neighborhood kept = new Neighborhood(NearestCache.SIZE);
    Neighborhood found = new Neighborhood(NearestCache.SIZE);
    for (int first = 0; first < 300; first++) {
      // The third site takes the slot of the first.
      for (int site : new int[] {first, first, first + (1 << 15), first}) {
        cache.find(site, kept);
        search.find(site, NearestCache.SIZE, found);
        int size = found.size();
        assertThat(kept.size()).isEqualTo(size);
        assertThat(kept.site).startsWith(Arrays.copyOf(found.site, size));
        assertThat(kept.z).startsWith(Arrays.copyOf(found.z, size));
        assertThat(kept.squaredDistance).startsWith(Arrays.copyOf(found.squaredDistance, size));
        assertThat(cache.neighbor(site, 30)).isEqualTo(size > 30 ? found.site[30] : -1);
      }
    }
  }
}
