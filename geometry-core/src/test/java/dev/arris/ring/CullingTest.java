package dev.arris.ring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.cloud.Neighborhood;
import dev.arris.shape.TangentFrame;
import org.junit.jupiter.api.Test;

class CullingTest {
  /** Two neighbors in nearly one direction are ordered by distance, so their angle is below 0. */
  @Test
  void keepsTheEndsOfAnOpenRingWhateverWasCulledBefore() {
    Culling reused = new Culling();
    assertThat(cull(reused, 0.1, 0.2, 0.3, 1, 2, 3, 4, 5, 6).size()).isLessThan(9);

    assertThat(cull(new Culling(), 1, 1 - 1e-7).size()).isEqualTo(2);
    assertThat(cull(reused, 1, 1 - 1e-7).size()).isEqualTo(2);
  }

  /** Culls the ring of level neighbors at these angles, each a little farther than the last. */
  private static Ring cull(Culling culling, double... angles) {
    int count = angles.length + 1;
    TangentFrame frame = new TangentFrame();
    frame.set(0, 0, 1);
    Neighborhood neighbors = new Neighborhood(count);
    for (int i = 1; i < count; i++) {
      double distance = 1 + 0.01 * i;
      double u = distance * Math.cos(angles[i - 1]);
      double v = distance * Math.sin(angles[i - 1]);
      neighbors.x[i] = u * frame.u(1, 0, 0) + v * frame.v(1, 0, 0);
      neighbors.y[i] = u * frame.u(0, 1, 0) + v * frame.v(0, 1, 0);
      neighbors.squaredDistance[i] = distance * distance;
    }
    neighbors.setSize(count);
    NeighborFan fan = new NeighborFan(count);
    fan.project(neighbors, count, 0, 0, 0, 1);
    Ring dense = new Ring();
    assertThat(DenseRing.build(fan, dense)).isTrue();
    Ring culled = new Ring();
    culling.thin(neighbors, fan, dense, false, culled);
    return culled;
  }
}
