package dev.arris.surface;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.cloud.KdTree;
import dev.arris.cloud.RandomScan;
import dev.arris.cloud.Scramble;
import dev.arris.cloud.Vector;
import dev.arris.surface.crease.CreaseNetwork;
import dev.arris.surface.crease.CreaseWalk;
import dev.arris.surface.crease.Stretch;
import dev.arris.surface.mesh.Facing;
import dev.arris.surface.mesh.FrontierMesh;
import dev.arris.surface.mesh.Mesh;
import dev.arris.surface.mesh.RingMesh;
import dev.arris.surface.resample.Resampler;
import dev.arris.surface.resample.Samples;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The smoothers, the crease network, the resampler and the meshes carry nothing between sites. */
class SurfaceReuseTest {
  private static final String SEEDS = "dev.arris.cloud.RandomScan#seeds";
  private static final Facing UPWARD = (site, normal) -> normal.toward(new Vector(0.1, 0.2, 1));

  /** How many sites are the only ones that their run owns. */
  private static final int LONE_SITES = 4;

  @ParameterizedTest
  @MethodSource(SEEDS)
  void robustSmoother(int seed) {
    RandomScan scan = new RandomScan(seed);
    scan.assertNoStateIsCarried(() -> moves(Smoother.robust(scan.fitOf(scan.tree))));
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void levinSmoother(int seed) {
    RandomScan scan = new RandomScan(seed);
    scan.assertNoStateIsCarried(() -> moves(Smoother.levin(scan.fitOf(scan.tree))));
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void creaseNetwork(int seed) {
    RandomScan scan = new RandomScan(seed);
    scan.assertNoStateIsCarried(
        () -> {
          CreaseNetwork network = new CreaseNetwork(scan.fitOf(scan.tree), site -> {});
          return site -> {
            Recorder recorder = new Recorder();
            new CreaseWalk(network, node -> node.inward.z < 0, recorder).visit(site);
            network.edges(site).forEach(edge -> recorder.found.add(edge.place));
            return recorder.found;
          };
        });
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void ringFilter(int seed) {
    assertOwnersAgree(
        new RandomScan(seed),
        (fit, owned) -> {
          IntFunction<?> moves = moves(new RingFilter(fit, owned, 1 + seed % 4));
          Set<Object> moved = new HashSet<>();
          IntStream.range(0, fit.tree.sites())
              .filter(site -> fit.tree.point(site, 0) < owned)
              .forEach(site -> moved.add(List.of(Vector.of(fit.tree, site), moves.apply(site))));
          return moved;
        });
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void resampler(int seed) {
    assertOwnersAgree(
        new RandomScan(seed),
        (fit, owned) -> {
          Resampler resampler = new Resampler(fit, owned, 0.8 + 0.2 * (seed % 5), done -> {});
          Set<Object> all = new HashSet<>();
          for (Samples batch = resampler.next(); batch.size() > 0; batch = resampler.next()) {
            for (int i = 0; i < batch.size(); i++) {
              Vector place = new Vector(batch.place(i, 0), batch.place(i, 1), batch.place(i, 2));
              all.add(List.of(place, batch.kind(i), resampler.normal(i)));
            }
          }
          return all;
        });
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void frontierMesh(int seed) {
    assertOwnersAgree(
        new RandomScan(seed), (fit, owned) -> triangles(FrontierMesh.of(fit, UPWARD, owned)));
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void ringMesh(int seed) {
    assertOwnersAgree(
        new RandomScan(seed), (fit, owned) -> triangles(RingMesh.of(fit, UPWARD, owned)));
  }

  /**
   * For an operator that visits the owned sites in an order of its own. Deals the sites at random
   * to runs with fresh workspaces: a few sites alone, and the rest in two halves. Together the runs
   * must give what one run over all sites gives.
   */
  private static void assertOwnersAgree(
      RandomScan scan, BiFunction<SiteFit, Integer, Set<Object>> operator) {
    List<Vector> lone = new ArrayList<>();
    scan.shuffledSites().subList(0, LONE_SITES).forEach(s -> lone.add(Vector.of(scan.tree, s)));
    Set<Object> together = new HashSet<>();
    for (int run = 0; run < LONE_SITES + 2; run++) {
      int owner = run;
      Predicate<Vector> isOwned =
          point ->
              owner
                  == (lone.contains(point)
                      ? lone.indexOf(point)
                      : LONE_SITES + (Scramble.of(7, point) & 1));
      KdTree tree = scan.treeOwning(isOwned);
      long owned =
          IntStream.range(0, tree.sites()).filter(s -> isOwned.test(Vector.of(tree, s))).count();
      together.addAll(operator.apply(scan.fitOf(tree), (int) owned));
    }
    Set<Object> whole = operator.apply(scan.fitOf(scan.tree), scan.tree.sites());
    assertThat(together).as("%s", scan).isEqualTo(whole);
  }

  private static IntFunction<?> moves(Smoother smoother) {
    return site ->
        smoother.move(site)
            ? List.of(
                new Vector(smoother.x, smoother.y, smoother.z),
                new Vector(smoother.normalX, smoother.normalY, smoother.normalZ))
            : List.of();
  }

  /** Each triangle as the coordinates of its corners, which start at the least. */
  private static Set<Object> triangles(Mesh mesh) {
    Set<Object> triangles = new HashSet<>();
    for (int at = 0; at < mesh.triangles.length; at += 3) {
      List<Double> corners = new ArrayList<>();
      for (int i = 0; i < 9; i++) {
        corners.add(mesh.vertices[3 * mesh.triangles[at + i / 3] + i % 3]);
      }
      triangles.add(corners);
    }
    return triangles;
  }

  private static final class Recorder implements CreaseWalk.Listener {
    final List<Object> found = new ArrayList<>();

    @Override
    public void edgePoint(Vector place, Vector direction, double angle, boolean isConvex) {
      Collections.addAll(found, place, direction, angle, isConvex);
    }

    @Override
    public void corner(Vector place) {
      found.add(place);
    }

    @Override
    public void stretch(Stretch stretch) {
      found.add("stretch");
    }
  }
}
