package dev.arris.surface.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.analysis.AnalysisOptions;
import dev.arris.analysis.MeshMethod;
import dev.arris.analysis.Meshing;
import dev.arris.analysis.Scene;
import dev.arris.cloud.Vector;
import dev.arris.operator.SingleTile;
import dev.arris.surface.mesh.sphere.NoSphereException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A mesh, with the measures that tests judge it by. */
public final class Meshed {
  public final Mesh mesh;

  /** For each directed edge, the triangles that run along it. */
  private final Map<List<Integer>, List<Integer>> edges = new HashMap<>();

  public Meshed(Mesh mesh) {
    this.mesh = mesh;
    for (int at = 0; at < mesh.triangles.length; at++) {
      List<Integer> edge = List.of(mesh.triangles[at], mesh.triangles[at - at % 3 + (at + 1) % 3]);
      edges.computeIfAbsent(edge, none -> new ArrayList<>()).add(at / 3);
    }
  }

  /** Meshes a scene whose points are about 1 apart, as one tile. */
  public static Meshed of(Scene scene, MeshMethod method) {
    SingleTile tile = new SingleTile(scene.tree(), scene.size());
    tile.run(
        new Meshing(AnalysisOptions.builder().radius(50).cloud(scene.size(), 1).build(), method),
        rows -> {});
    return new Meshed(tile.emitted(Meshing.MESH).get(0));
  }

  /** Meshes a scene by way of the sphere. */
  public static Meshed ofObject(Scene scene) throws NoSphereException {
    return new Meshed(Meshing.ofObject(scene.tree(), AnalysisOptions.builder().radius(50).build()));
  }

  /** Asserts a watertight manifold of genus 0 that is wound outward. */
  public void assertIsASphere() {
    assertThat(faultyEdges()).isEmpty();
    assertThat(mesh.vertexCount() - edges.size() / 2 + mesh.triangleCount()).isEqualTo(2);
    assertThat(volume()).isPositive();
  }

  public Vector vertex(int vertex) {
    double[] xyz = mesh.vertices;
    return new Vector(xyz[3 * vertex], xyz[3 * vertex + 1], xyz[3 * vertex + 2]);
  }

  public Stream<Vector> vertices() {
    return IntStream.range(0, mesh.vertexCount()).mapToObj(this::vertex);
  }

  public Vector corner(int triangle, int corner) {
    return vertex(mesh.triangles[3 * triangle + corner]);
  }

  public IntStream triangles() {
    return IntStream.range(0, mesh.triangleCount());
  }

  public Vector center(int triangle) {
    return corner(triangle, 0).plus(corner(triangle, 1)).plus(corner(triangle, 2)).times(1.0 / 3);
  }

  /** Toward the front, and as long as the triangle's area. */
  public Vector front(int triangle) {
    Vector first = corner(triangle, 0);
    return corner(triangle, 1).minus(first).cross(corner(triangle, 2).minus(first)).times(0.5);
  }

  public double area() {
    return triangles().mapToDouble(triangle -> front(triangle).length()).sum();
  }

  /** Positive if the triangles are wound outward. */
  public double volume() {
    return triangles().mapToDouble(t -> front(t).dot(center(t).minus(vertex(0))) / 3).sum();
  }

  /** The directed edges that lack exactly one triangle each way; none on a closed manifold. */
  public List<List<Integer>> faultyEdges() {
    List<List<Integer>> faulty = new ArrayList<>(edges.keySet());
    faulty.removeIf(edge -> along(edge).size() == 1 && against(edge).size() == 1);
    return faulty;
  }

  /** The two ends of each edge at which the mesh folds by more than an angle, in degrees. */
  public List<List<Vector>> folds(double degrees) {
    List<List<Vector>> folds = new ArrayList<>();
    edges.forEach(
        (edge, triangles) -> {
          for (int other : edge.get(0) < edge.get(1) ? against(edge) : List.<Integer>of()) {
            double cosine = front(triangles.get(0)).unit().dot(front(other).unit());
            if (cosine < Math.cos(Math.toRadians(degrees))) {
              folds.add(Arrays.asList(vertex(edge.get(0)), vertex(edge.get(1))));
            }
          }
        });
    return folds;
  }

  /** From a place to the nearest vertex. */
  public double distanceToVertex(Vector place) {
    return vertices().mapToDouble(place::distance).min().orElseThrow();
  }

  private List<Integer> along(List<Integer> edge) {
    return edges.getOrDefault(edge, List.of());
  }

  private List<Integer> against(List<Integer> edge) {
    return along(List.of(edge.get(1), edge.get(0)));
  }
}
