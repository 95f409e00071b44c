package dev.arris.analysis;

import static dev.arris.analysis.Analyzed.column;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.arris.cloud.Frame;
import dev.arris.cloud.Vectors;
import dev.arris.operator.Column;
import dev.arris.operator.Reach;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DGrowArray;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EigenColumnsTest {
  private static AnalysisOptions.Builder eigen() {
    return AnalysisOptions.builder().columns(List.of(ColumnGroups.EIGEN));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 11, 25})
  void agreesWithAFullScanAndASingularValueDecomposition(int neighbors) {
    Scene scene = new Scene(neighbors).plane(12).cube(6).crown(20, 20, 6, 3, 150).noise(0.05);
    scene.disturb(p -> Vectors.vector(p[0] + 5e5, p[1] + 54e5, p[2] + 300));
    Analyzed table = new Analyzed(scene, eigen().neighbors(neighbors));
    for (int point = 0; point < scene.size(); point++) {
      Map<Column, Double> expected = oracle(scene, point, neighbors);
      assertThat(expected.keySet()).containsExactlyElementsOf(eigen().build().columns());
      for (Column column : expected.keySet()) {
        assertThat(table.value(column, point))
            .as("%s of point %d", column, point)
            .isCloseTo(expected.get(column), within(1e-6));
      }
    }
  }

  /** The singular values of the centered points are the deviations that PDAL's formulas take. */
  private static Map<Column, Double> oracle(Scene scene, int point, int count) {
    double[] query = scene.get(point).position;
    DMatrixRMaj offsets =
        new DMatrixRMaj(
            scene.samples.stream()
                .map(sample -> Vectors.minus(sample.position, query))
                .sorted(Comparator.comparingDouble(Vectors::length))
                .limit(count)
                .toArray(double[][]::new));
    DMatrixRMaj sums = CommonOps_DDRM.sumCols(offsets, null);
    for (int i = 0; i < offsets.data.length; i++) {
      offsets.data[i] = (offsets.data[i] - sums.get(i % 3) / count) / Math.sqrt(count - 1);
    }
    DGrowArray values = new DGrowArray();
    DMatrixRMaj axes = new DMatrixRMaj(3, 3);
    assertThat(SingularOps_DDRM.svd(offsets, null, values, axes)).isTrue();
    double a = values.get(0);
    double b = values.get(1);
    double c = values.get(2);
    double[] along =
        IntStream.range(0, 3)
            .mapToDouble(
                i ->
                    a * Math.abs(axes.get(0, i))
                        + b * Math.abs(axes.get(1, i))
                        + c * Math.abs(axes.get(2, i)))
            .toArray();
    double sum = a * a + b * b + c * c;
    Map<Column, Double> features = new LinkedHashMap<>();
    features.put(column("linearity"), 1 - b / a);
    features.put(column("planarity"), (b - c) / a);
    features.put(column("scattering"), c / a);
    features.put(column("verticality"), along[2] / Vectors.length(along));
    features.put(column("surface_variation"), c / sum);
    features.put(column("omnivariance"), Math.pow(a * b * c, 1.0 / 3));
    features.put(column("anisotropy"), 1 - c / a);
    features.put(column("eigenentropy"), -(a * Math.log(a) + b * Math.log(b) + c * Math.log(c)));
    features.put(column("eigenvalue_sum"), sum);
    features.put(column("demantke_verticality"), 1 - Math.abs(axes.get(2, 2)));
    return features;
  }

  @Test
  void anUprightWireIsLinearAndVertical() {
    Analyzed table =
        new Analyzed(new Scene(0).point(0, 0, 0).point(0, 0, 1).point(0, 0, 2), eigen());
    assertThat(eigen().build().columns().stream().map(column -> table.value(column, 1)))
        .containsExactly(1.0, 0.0, 0.0, 1.0, 0.0, 0.0, 1.0, 0.0, 1.0, 1.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aPerfectPlaneHasFiniteFeatures(int axis) {
    Scene scene = new Scene(0);
    for (int i = 0; i < 100; i++) {
      double[] at = {0, i % 10, Math.floor(i / 10.0)};
      scene.point(at[(3 - axis) % 3], at[(4 - axis) % 3], at[(5 - axis) % 3]);
    }
    Analyzed table = new Analyzed(scene, eigen());
    for (Column column : eigen().build().columns()) {
      assertThat(table.points()).allMatch(point -> Double.isFinite(table.value(column, point)));
    }
    assertThat(table.value("planarity", 55)).isCloseTo(1, within(1e-7));
    assertThat(table.value("demantke_verticality", 55)).isEqualTo(axis == 2 ? 0 : 1);
  }

  @Test
  void fewerThanThreePlacesWithinTheRadiusGiveNoValues() {
    Scene scene = new Scene(0).point(0, 0, 0).point(0, 0, 0).point(1, 0, 0).point(9, 9, 9);
    Analyzed table = new Analyzed(scene, eigen().radius(2));
    assertThat(table.points().boxed().flatMap(point -> table.row(point).stream()))
        .allMatch(value -> value.isNaN());
  }

  @Test
  void inAGeocentricFrameUpIsAwayFromTheEarth() {
    Frame frame = Frame.geocentric(6_378_137, 1 / 298.257223563, Math.PI / 180, 1, false);
    Scene level =
        new Scene(1)
            .plane(10)
            .disturb(
                p -> {
                  double[] place = {5 + 1e-5 * p[0], 45 + 1e-5 * p[1], 200};
                  frame.enter(place);
                  return place;
                });
    Analyzed table = new Analyzed(level, eigen().frame(frame));
    assertThat(table.points())
        .allMatch(point -> table.value("verticality", point) < 1e-4)
        .allMatch(point -> table.value("demantke_verticality", point) < 1e-4);
  }

  @Test
  void theGroupAloneNeedsOneShortHop() {
    Reach reach = new Analysis(eigen().radius(1).build()).reach();
    assertThat(reach.hops()).isOne();
    assertThat(reach.neighbors(0)).isEqualTo(25);
  }
}
