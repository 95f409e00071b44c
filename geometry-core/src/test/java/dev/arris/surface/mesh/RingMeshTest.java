package dev.arris.surface.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.analysis.AnalysisOptions;
import dev.arris.analysis.Analyzed;
import dev.arris.analysis.ColumnGroups;
import dev.arris.analysis.MeshMethod;
import dev.arris.analysis.Scene;
import dev.arris.cloud.Vector;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class RingMeshTest {
  @Test
  void holdsEveryTriangleOfTheRingColumnOnceAndWoundOutward() {
    Scene sphere = new Scene(1).sphere(10);
    Analyzed analyzed =
        new Analyzed(sphere, AnalysisOptions.builder().columns(List.of(ColumnGroups.RING)));
    Set<Set<Vector>> wedges = new HashSet<>();
    for (int point = 0; point < sphere.size(); point++) {
      List<double[]> ring = analyzed.ring(point);
      for (int place = 0; place < ring.size(); place++) {
        Vector next = vector(ring.get((place + 1) % ring.size()));
        wedges.add(Set.of(vector(sphere.get(point).position), vector(ring.get(place)), next));
      }
    }

    Meshed meshed = Meshed.of(sphere, MeshMethod.RINGS);

    List<Set<Vector>> triangles =
        meshed
            .triangles()
            .mapToObj(t -> Set.of(meshed.corner(t, 0), meshed.corner(t, 1), meshed.corner(t, 2)))
            .collect(Collectors.toList());
    assertThat(triangles).hasSameSizeAs(wedges).hasSizeGreaterThan(2 * sphere.size() - 4);
    assertThat(new HashSet<>(triangles)).isEqualTo(wedges);
    assertThat(meshed.triangles().filter(t -> meshed.front(t).dot(meshed.center(t)) < 0)).isEmpty();
  }

  private static Vector vector(double[] xyz) {
    return new Vector(xyz[0], xyz[1], xyz[2]);
  }
}
