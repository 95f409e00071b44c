package dev.arris.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.arris.analysis.Scene;
import dev.arris.surface.mesh.Meshed;
import dev.arris.surface.mesh.sphere.NoSphereException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Grimm and Smart's figure 15, from the vertices of its three models. */
@Tag("slow")
class SphereMeshesTest {
  @ParameterizedTest
  @ValueSource(strings = {"bunny", "horse", "fandisk"})
  void isWatertightAndUsesThePoints(String name) throws IOException, NoSphereException {
    Path file = Path.of(System.getProperty("arris.data", ""), "meshes", name + ".obj");
    assumeTrue(Files.exists(file), "no sample data at " + file);
    ObjMesh model = new ObjMesh(file);
    Scene scene = new Scene(1);
    model.vertices.forEach(vertex -> scene.point(vertex[0], vertex[1], vertex[2]));

    Meshed meshed = Meshed.ofObject(scene);

    meshed.assertIsASphere();
    assertThat(meshed.mesh.vertexCount()).isGreaterThan(scene.size() * 99 / 100);
    double area = new MeshSurface(model.vertices, model.triangles).area();
    assertThat(meshed.area()).isCloseTo(area, withinPercentage(3));
  }
}
