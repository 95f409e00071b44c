package dev.arris.ring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.arris.cloud.Neighborhood;
import dev.arris.shape.HeightFields;
import dev.arris.shape.Planes;
import dev.arris.shape.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RingSearchTest {
  private static final int TRIALS = 300;

  private final RingSearch search = new RingSearch(6, 25, 200, 20);
  private final Planes planes = new Planes();
  private final Random random = new Random(1);

  private Ring find(List<double[]> points, double noise) {
    return search.find(HeightFields.around(points, 200), noise, planes);
  }

  private static int[] entries(Ring ring) {
    return Arrays.copyOf(ring.entries, ring.size());
  }

  @Test
  void latticesGiveTheirNearestNeighbors() {
    List<double[]> points = HeightFields.rows(1, (x, y) -> 0);
    assertThat(entries(find(points, 0))).containsExactlyInAnyOrder(1, 2, 3, 4);
    for (double[] point : points) {
      point[0] += point[1] / 2;
      point[1] *= Math.sqrt(0.75);
    }
    assertThat(entries(find(points, 0))).containsExactlyInAnyOrder(1, 2, 3, 4, 5, 6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -1})
  void ringRunsOnceAroundTheNormalAndSkipsNoPoint(double up) {
    for (int trial = 0; trial < TRIALS; trial++) {
      Neighborhood near = HeightFields.around(HeightFields.strewn(random, (x, y) -> 0, 0), 200);
      Ring ring = search.find(near, 0, planes);
      ring.face(0, 0, up);
      assertThat(ring.normalZ).isCloseTo(up, within(1e-12));
      double turn = 0;
      for (int place = 0; place < ring.size(); place++) {
        int a = ring.entry(place);
        int b = ring.entryAfter(place);
        turn += Math.atan2(cross(near, a, b), near.x[a] * near.x[b] + near.y[a] * near.y[b]);
        for (int i = 1; i < 25; i++) {
          double first = cross(near, i, b) / cross(near, a, b);
          double second = cross(near, a, i) / cross(near, a, b);
          double side = Math.hypot(near.x[a] - near.x[b], near.y[a] - near.y[b]);
          double depth = (1 - first - second) * Math.abs(cross(near, a, b)) / side;
          if (first > 0 && second > 0) {
            assertThat(depth).isLessThan(0.0501 * Math.hypot(near.x[i], near.y[i]));
          }
        }
      }
      assertThat(turn).as("trial %d", trial).isCloseTo(2 * Math.PI * up, within(1e-9));
    }
  }

  private static double cross(Neighborhood near, int a, int b) {
    return near.x[a] * near.y[b] - near.y[a] * near.x[b];
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.03, 0.1, 0.3})
  void noisyPlaneIsFlat(double noise) {
    int flat = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Ring ring = find(HeightFields.strewn(random, (x, y) -> 0, noise), noise);
      flat += ring.size() > 0 && ring.shapeFit().shape() == Shape.FLAT ? 1 : 0;
    }
    assertThat(flat).isGreaterThan(TRIALS * 97 / 100);
  }

  @Test
  void roofRidgeIsAnEdgeOnlyFromItsCreaseAngle() {
    double slope = Math.tan(Math.toRadians(20));
    List<double[]> roof = HeightFields.strewn(random, (x, y) -> -slope * Math.abs(x), 0);
    Ring ring = find(roof, 0);
    assertThat(ring.shapeFit().shape()).isEqualTo(Shape.EDGE);
    assertThat(ring.shapeFit().bendAngle()).isCloseTo(20, within(1e-4));
    assertThat(Math.abs(ring.normalZ)).isCloseTo(1, within(1e-9));
    Ring blunt = new RingSearch(6, 25, 25, 60).find(HeightFields.around(roof, 25), 0, planes);
    assertThat(blunt.shapeFit().shape()).isIn(Shape.FLAT, Shape.RIDGE);
  }

  @Test
  void givenPlanesFindMoreNoisyEdges() {
    int[] edges = new int[2];
    for (int trial = 0; trial < TRIALS; trial++) {
      List<double[]> roof = HeightFields.strewn(random, (x, y) -> -0.75 * Math.abs(x), 0.2);
      planes.clear();
      edges[0] += find(roof, 0.2).shapeFit().shape() == Shape.EDGE ? 1 : 0;
      planes.add(0.6, 0, 0.8, -0.8 * roof.get(0)[2]);
      planes.add(-0.6, 0, 0.8, -0.8 * roof.get(0)[2]);
      edges[1] += find(roof, 0.2).shapeFit().shape() == Shape.EDGE ? 1 : 0;
    }
    assertThat(edges[1]).isGreaterThan(edges[0]);
  }

  @Test
  void growsOnDemandAcrossScanLines() {
    Neighborhood near = HeightFields.around(HeightFields.rows(30, (x, y) -> x * x / 40), 200);
    List<Integer> asked = new ArrayList<>();
    near.setSize(25);
    Ring ring =
        search.find(
            near,
            0,
            planes,
            count -> {
              asked.add(count);
              near.setSize(count);
            });
    assertThat(asked).containsExactly(50, 100);
    assertThat(ring.isOpen()).isFalse();
    assertThat(Math.abs(ring.normalZ)).isGreaterThan(0.999);
  }

  @Test
  void rimIsAnOpenRing() {
    List<double[]> points = HeightFields.rows(1, (x, y) -> 0);
    points.removeIf(point -> point[1] < 0);
    Neighborhood near = HeightFields.around(points, 200);
    Ring ring = search.find(near, 0, planes);
    ring.face(0, 0, 1);
    assertThat(ring.isOpen()).isTrue();
    assertThat(ring.shapeFit().shape()).isEqualTo(Shape.BOUNDARY);
    assertThat(near.x[ring.entry(0)]).isEqualTo(1);
    assertThat(near.x[ring.entry(ring.size() - 1)]).isEqualTo(-1);
  }

  @Test
  void linesAndPairsHaveNoRing() {
    List<double[]> wire = HeightFields.rows(1, (x, y) -> 0.3 * x);
    wire.removeIf(point -> point[1] != 0);
    assertThat(find(wire, 0).size()).isZero();
    assertThat(find(wire.subList(0, 2), 0).size()).isZero();
    assertThat(find(wire.subList(0, 1), 0).size()).isZero();
  }

  @Test
  void anyCloudGivesNoRingOrFiniteValues() {
    int rings = 0;
    for (int trial = 0; trial < 5 * TRIALS; trial++) {
      List<double[]> points = new ArrayList<>();
      int cells = 2 + random.nextInt(trial % 2 == 0 ? 5 : 500);
      for (int i = 2 + random.nextInt(trial % 3 == 0 ? 8 : 300); i > 0; i--) {
        points.add(random.ints(3, 0, cells).asDoubleStream().toArray());
      }
      Ring ring = find(points, trial % 5 == 0 ? random.nextDouble() * cells / 5 : 0);
      if (ring.size() > 0) {
        rings++;
        assertThat(entries(ring)).doesNotHaveDuplicates().doesNotContain(0);
        assertThat(ring.cosine(ring.normalX, ring.normalY, ring.normalZ))
            .as("trial %d", trial)
            .isCloseTo(1, within(1e-9));
        assertThat(ring.shapeFit().score() + ring.shapeFit().bendAngle()).isFinite();
      }
    }
    assertThat(rings).isGreaterThan(TRIALS);
  }

  @Test
  void ignoresUnitOffsetAndEarlierPoints() {
    for (int trial = 0; trial < TRIALS; trial++) {
      double a = random.nextGaussian() / 6;
      double b = random.nextGaussian() / 6;
      List<double[]> points =
          trial % 3 == 0
              ? HeightFields.rows(1 + trial % 7, (x, y) -> a * Math.abs(x) + b * y * y)
              : HeightFields.strewn(random, (x, y) -> a * x * x + b * y * y, 0.05);
      Ring expected = find(points, 0.05);
      Neighborhood moved = HeightFields.around(HeightFields.moved(points), 200);
      Ring actual = new RingSearch(6, 25, 200, 20).find(moved, 3.28 * 0.05, planes);
      assertThat(entries(actual)).as("trial %d", trial).isEqualTo(entries(expected));
      assertThat(actual.shapeFit().shape()).isEqualTo(expected.shapeFit().shape());
      assertThat(actual.cosine(expected.normalX, expected.normalY, expected.normalZ))
          .isCloseTo(1, within(1e-10));
    }
  }

  @Test
  void refusesCountsOutOfOrder() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new RingSearch(30, 25, 100, 20))
        .withMessageContaining("30,25,100");
  }
}
