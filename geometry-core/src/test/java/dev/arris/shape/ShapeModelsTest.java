package dev.arris.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.arris.cloud.Neighborhood;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShapeModelsTest {
  private static final int TRIALS = 400;

  private final ShapeModels models = new ShapeModels(20);
  private final Planes planes = new Planes();
  private final Random random = new Random(1);

  private ShapeFit classify(List<double[]> points, double noise) {
    return models.classify(
        HeightFields.around(points, 100), 25, 0, 0, 1, noise, planes, more -> {});
  }

  private double share(Shape shape, DoubleBinaryOperator height, double noise) {
    int hits = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      hits += classify(HeightFields.strewn(random, height, noise), noise).shape() == shape ? 1 : 0;
    }
    return (double) hits / TRIALS;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.03, 0.1, 0.3, 1})
  void noisyPlaneIsFlat(double noise) {
    assertThat(share(Shape.FLAT, (x, y) -> 0, noise)).isGreaterThan(0.97);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1})
  void clearBendsAreNamed(double noise) {
    assertThat(share(Shape.BOWL, (x, y) -> (x * x + y * y) / 8, noise)).isGreaterThan(0.95);
    assertThat(share(Shape.RIDGE, (x, y) -> -(x + y) * (x + y) / 16, noise)).isGreaterThan(0.95);
    assertThat(share(Shape.SADDLE, (x, y) -> x * y / 4, noise)).isGreaterThan(0.95);
    assertThat(share(Shape.SADDLE, (x, y) -> x * (x * x - 3 * y * y) / 10, noise))
        .isGreaterThan(0.85);
  }

  @Test
  void gentleBendIsFlatAndStillMeasured() {
    ShapeFit shapeFit = classify(HeightFields.rows(1, (x, y) -> x * x / 100), 0);
    assertThat(shapeFit.shape()).isEqualTo(Shape.FLAT);
    double fallAtRim = Math.toDegrees(Math.atan(Math.sqrt(8) / 100));
    assertThat(shapeFit.bendAngle()).isCloseTo(fallAtRim, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 5, 30, 200})
  void scanLinesAreNoBoundary(double ratio) {
    assertThat(classify(HeightFields.rows(ratio, (x, y) -> 0), 0).shape()).isEqualTo(Shape.FLAT);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 5, 30})
  void lastRowIsBoundary(double ratio) {
    List<double[]> points = HeightFields.rows(ratio, (x, y) -> 0);
    points.removeIf(point -> point[1] < 0);
    assertThat(classify(points, 0).shape()).isEqualTo(Shape.BOUNDARY);
  }

  @Test
  void bendAcrossScanLinesIsSeen() {
    assertThat(classify(HeightFields.rows(30, (x, y) -> y * y / 20), 0).shape())
        .isEqualTo(Shape.RIDGE);
  }

  @Test
  void confirmsGapWithNeighborsFoundOnDemand() {
    List<double[]> points = HeightFields.rows(1, (x, y) -> 0);
    points.removeIf(point -> point[1] < 0 && point[1] > -5);
    Neighborhood near = HeightFields.around(points, 100);
    near.setSize(25);
    assertThat(models.classify(near, 25, 0, 0, 1, 0, planes, more -> {}).shape())
        .isEqualTo(Shape.BOUNDARY);
    assertThat(models.classify(near, 25, 0, 0, 1, 0, planes, near::setSize).shape())
        .isEqualTo(Shape.FLAT);
  }

  /** A level plane that folds down by {@code degrees} beyond x = {@code at}. */
  private ShapeFit besideFold(double at, double degrees) {
    double sine = Math.sin(Math.toRadians(degrees));
    double cosine = Math.cos(Math.toRadians(degrees));
    List<double[]> points = HeightFields.rows(1, (x, y) -> 0);
    for (double[] point : points) {
      double beyond = Math.max(point[0] - at, 0);
      point[0] -= beyond * (1 - cosine);
      point[2] -= beyond * sine;
    }
    planes.clear();
    planes.add(0, 0, 1, 0);
    planes.add(-sine, 0, -cosine, -at * sine);
    return classify(points, 0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {25, 40, 90, 120})
  void edgeIsOneSpacingWide(double degrees) {
    ShapeFit near = besideFold(0.4, degrees);
    assertThat(near.shape()).isEqualTo(Shape.EDGE);
    assertThat(near.bendAngle()).isCloseTo(degrees / 2, within(1e-4));
    ShapeFit far = besideFold(1.4, degrees);
    assertThat(far.shape()).isEqualTo(Shape.FLAT);
    assertThat(far.score()).isZero();
  }

  @Test
  void threePlanesMakeCorner() {
    double slope = Math.sqrt(0.5);
    planes.add(slope, 0, slope, 0);
    planes.add(0, slope, slope, 0);
    planes.add(0, 0, 1, 0);
    List<double[]> points = HeightFields.strewn(random, (x, y) -> -Math.max(0, Math.max(x, y)), 0);
    assertThat(classify(points, 0).shape()).isEqualTo(Shape.CORNER);
  }

  @Test
  void planeWithoutNeighborsMakesNoEdge() {
    planes.add(0, 0, 1, 0);
    planes.add(1, 0, 0, 0.3);
    assertThat(classify(HeightFields.rows(1, (x, y) -> 0), 0).shape()).isEqualTo(Shape.FLAT);
  }

  @Test
  void ignoresSignUnitAndOffset() {
    ShapeModels other = new ShapeModels(20);
    for (int trial = 0; trial < TRIALS; trial++) {
      double a = random.nextGaussian() / 8;
      double b = random.nextGaussian() / 8;
      List<double[]> points = HeightFields.strewn(random, (x, y) -> a * x * x + b * y * y, 0.05);
      ShapeFit expected = classify(points, 0.05);
      Neighborhood moved = HeightFields.around(HeightFields.moved(points), 100);
      ShapeFit actual = other.classify(moved, 25, 0, 0, -1, 3.28 * 0.05, planes, more -> {});
      assertThat(actual.shape()).as("trial %d", trial).isEqualTo(expected.shape());
      assertThat(actual.score()).isCloseTo(expected.score(), within(1e-6));
      assertThat(actual.bendAngle()).isCloseTo(expected.bendAngle(), within(1e-4));
    }
  }

  @Test
  void twoPointsGiveFiniteValues() {
    Neighborhood pair = HeightFields.around(HeightFields.rows(1, (x, y) -> 0), 2);
    ShapeFit shapeFit = models.classify(pair, 2, 0, 0, 1, 0, planes, more -> {});
    assertThat(shapeFit.score() + shapeFit.bendAngle()).isFinite();
  }
}
