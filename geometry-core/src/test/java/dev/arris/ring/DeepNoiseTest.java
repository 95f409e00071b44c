package dev.arris.ring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.arris.cloud.Neighborhood;
import dev.arris.shape.HeightFields;
import dev.arris.shape.Planes;
import dev.arris.shape.Shape;
import dev.arris.shape.TangentFrame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rings on a level plane with a point spacing of 1 and noise of 1 or more. */
class DeepNoiseTest {
  private static final int TRIALS = 200;
  private static final int MOST = 512;

  private final RingSearch search = newSearch();
  private final Planes planes = new Planes();
  private final Random random = new Random(1);

  private static RingSearch newSearch() {
    return new RingSearch(6, 25, MOST, 20);
  }

  /** A point over the origin, then others over a square around it. */
  private List<double[]> plane(double noise) {
    int side = 30;
    List<double[]> points = new ArrayList<>();
    points.add(new double[] {0, 0, noise * random.nextGaussian()});
    while (points.size() < side * side) {
      double x = side * (random.nextDouble() - 0.5);
      double y = side * (random.nextDouble() - 0.5);
      points.add(new double[] {x, y, noise * random.nextGaussian()});
    }
    return points;
  }

  /** Searches from {@code present} neighbors; those not yet asked for hold NaN. */
  private Ring findOnDemand(Neighborhood all, Neighborhood shown, int present, double noise) {
    show(all, shown, present);
    return search.find(shown, noise, planes, count -> show(all, shown, count));
  }

  private static void show(Neighborhood all, Neighborhood shown, int count) {
    shown.setSize(Math.min(count, all.size()));
    for (int i = 0; i < shown.capacity(); i++) {
      double blank = i < shown.size() ? 0 : Double.NaN;
      shown.x[i] = all.x[i] + blank;
      shown.y[i] = all.y[i] + blank;
      shown.z[i] = all.z[i] + blank;
      shown.squaredDistance[i] = all.squaredDistance[i] + blank;
    }
  }

  private static int[] entries(Ring ring) {
    return Arrays.copyOf(ring.entries, ring.size());
  }

  /** The limits are the neighbor counts at which a plane stands out from each noise. */
  @ParameterizedTest
  @CsvSource({"1, 100", "1.5, 200", "2.5, 400"})
  void closesARingWithoutGrowingBeyondThePlane(double noise, int limit) {
    double degrees = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Neighborhood shown = new Neighborhood(MOST);
      Ring ring = findOnDemand(HeightFields.around(plane(noise), MOST), shown, 0, noise);
      assertThat(ring.size()).as("trial %d", trial).isBetween(4, 12);
      assertThat(ring.isOpen()).as("trial %d", trial).isFalse();
      assertThat(shown.size()).as("trial %d", trial).isLessThanOrEqualTo(limit);
      degrees += Math.toDegrees(Math.acos(Math.abs(ring.normalZ)));
    }
    assertThat(degrees / TRIALS).isLessThan(10);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.5, 3})
  void ringRunsOnceAroundItsNormalJustBeyondTheNoise(double noise) {
    TangentFrame frame = new TangentFrame();
    int near = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Neighborhood all = HeightFields.around(plane(noise), MOST);
      Ring ring = search.find(all, noise, planes);
      frame.set(ring.normalX, ring.normalY, ring.normalZ);
      double side = frame.height(ring.normalX, ring.normalY, ring.normalZ);
      double turn = 0;
      for (int place = 0; place < ring.size(); place++) {
        double from = angle(frame, all, ring.entry(place));
        double to = angle(frame, all, ring.entryAfter(place));
        turn += side * Math.IEEEremainder(to - from, 2 * Math.PI);
        assertThat(all.squaredDistance[ring.entry(place)]).isGreaterThan(4 * noise * noise);
      }
      assertThat(turn).as("trial %d", trial).isCloseTo(2 * Math.PI, within(1e-9));
      int farthest = Arrays.stream(entries(ring)).max().orElseThrow();
      near += farthest < NeighborFan.firstBeyondNoise(all, MOST, noise) + 24 ? 1 : 0;
    }
    assertThat(near).isGreaterThan(TRIALS * 95 / 100);
  }

  private static double angle(TangentFrame frame, Neighborhood all, int entry) {
    return Math.atan2(
        frame.v(all.x[entry], all.y[entry], all.z[entry]),
        frame.u(all.x[entry], all.y[entry], all.z[entry]));
  }

  @Test
  void rimIsAnOpenRing() {
    int rims = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      List<double[]> points = plane(1.5);
      points.removeIf(point -> point[1] < 0);
      Ring ring = search.find(HeightFields.around(points, MOST), 1.5, planes);
      rims += ring.size() > 0 && ring.isOpen() && ring.shapeFit().shape() == Shape.BOUNDARY ? 1 : 0;
    }
    assertThat(rims).isGreaterThan(TRIALS / 2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.75, 1.5})
  void ignoresHowManyNeighborsArePresent(double noise) {
    for (int trial = 0; trial < TRIALS; trial++) {
      Neighborhood all = HeightFields.around(plane(noise), MOST);
      Ring expected = newSearch().find(all, noise, planes);
      for (int present : new int[] {0, 32, 70}) {
        Ring actual = findOnDemand(all, new Neighborhood(MOST), present, noise);
        assertThat(entries(actual)).as("trial %d", trial).isEqualTo(entries(expected));
        assertThat(actual.normalZ).isEqualTo(expected.normalZ);
        assertThat(actual.shapeFit().score()).isEqualTo(expected.shapeFit().score());
      }
    }
  }

  @Test
  void ignoresUnitOffsetAndEarlierPoints() {
    for (int trial = 0; trial < TRIALS; trial++) {
      List<double[]> points = plane(1.5);
      Ring expected = search.find(HeightFields.around(points, MOST), 1.5, planes);
      Neighborhood moved = HeightFields.around(HeightFields.moved(points), MOST);
      Ring actual = newSearch().find(moved, 3.28 * 1.5, planes);
      assertThat(entries(actual)).as("trial %d", trial).isEqualTo(entries(expected));
      assertThat(actual.shapeFit().shape()).isEqualTo(expected.shapeFit().shape());
      assertThat(actual.cosine(expected.normalX, expected.normalY, expected.normalZ))
          .isCloseTo(1, within(1e-10));
    }
  }
}
