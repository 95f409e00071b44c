package dev.arris.ring;

import dev.arris.cloud.Neighborhood;
import dev.arris.fit.PrincipalAxes;

/**
 * Finds the most even ring in a given plane, and gives it that plane's normal. One instance serves
 * one thread.
 *
 * <p>This replaces {@link PlaneSearch} where the noise is about as large as the point spacing. A
 * ring's own tangent plane is then tilted at random, and its neighbors change their order when they
 * are projected onto it, so few rings are valid there, however many neighbors are searched.
 *
 * <p>The plane needs many neighbors to stand out from the noise, but a ring needs only the nearest
 * few beyond the noise. Farther ones are searched only to close a gap.
 */
final class FixedPlaneSearch {
  private final Ring dense = new Ring();
  private final Ring culled = new Ring();
  private final Ring best = new Ring();
  private final Culling culling = new Culling();
  private final int firstFanSize;
  private final NeighborFan fan;
  private final Refinement refinement;

  /**
   * Makes a search.
   *
   * @param firstFanSize how many neighbors beyond the noise are searched first
   * @param capacity the most neighbors that a call may give
   */
  FixedPlaneSearch(int firstFanSize, int capacity) {
    this.firstFanSize = firstFanSize;
    fan = new NeighborFan(capacity);
    refinement = new Refinement(fan);
  }

  /**
   * The ring among the first {@code count} neighbors: closed if possible, and empty if none is
   * valid. It has no shape yet, and is valid until the next call.
   */
  Ring search(Neighborhood neighbors, int count, double noise, PrincipalAxes plane) {
    best.size = 0;
    int first = NeighborFan.firstBeyondNoise(neighbors, count, noise);
    int end = first;
    for (int size = firstFanSize; end < count && (best.size == 0 || best.open); size *= 2) {
      end = Math.min(first + size, count);
      fan.project(neighbors, end, noise, plane.normalX, plane.normalY, plane.normalZ);
      if (DenseRing.build(fan, dense) && (best.size == 0 || !dense.open)) {
        keepMostEven(neighbors);
      }
    }
    best.setNormal(plane.normalX, plane.normalY, plane.normalZ);
    return best;
  }

  private void keepMostEven(Neighborhood neighbors) {
    culling.thin(neighbors, fan, dense, false, culled);
    culled.unevenness = Evenness.score(fan, culled);
    if (fan.isValid(culled)) {
      best.set(culled);
    }
    if (!dense.open) {
      refinement.search(culled.unevenness, 0);
      if (refinement.found > 0) {
        best.set(refinement.rings[0]);
      }
    }
  }
}
