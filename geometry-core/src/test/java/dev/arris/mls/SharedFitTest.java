package dev.arris.mls;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.analysis.Scene;
import dev.arris.cloud.KdTree;
import dev.arris.cloud.NearestCache;
import dev.arris.cloud.Neighborhood;
import dev.arris.cloud.WideningSearch;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the shared fit against a direct fit of every point. */
class SharedFitTest {
  @ParameterizedTest
  @CsvSource({"cube, 0.1", "cube, 0.3", "sphere, 0.1", "waves, 0.02"})
  void sharingCostsLittleAccuracy(String shape, double noise) {
    Scene scene = new Scene(7);
    scene =
        shape.equals("cube")
            ? scene.cube(28)
            : shape.equals("sphere") ? scene.sphere(18) : scene.waves(60, 1, 16);
    scene.noise(noise);

    assertThat(meanError(scene, RobustFit::fit))
        .isLessThan(1.15 * meanError(scene, RobustFit::fitDirectly));
  }

  @Test
  void fewPointsNeedADirectFit() {
    Fitted fitted = new Fitted(new Scene(8).cube(30).crown(50, 0, 0, 6, 1000).noise(0.1));
    Creases creases = new Creases(20);
    SharedFit shared =
        new SharedFit(fitted.patches, fitted.anchors, 6, new LocalSurface(), creases);
    Neighborhood neighbors = new Neighborhood(NearestCache.SIZE);
    int refused = 0;
    for (int site = 0; site < fitted.tree.sites(); site++) {
      fitted.patches.nearest.find(site, neighbors);
      creases.clear();
      refused += shared.fit(neighbors, NearestCache.SIZE) ? 0 : 1;
    }
    assertThat(refused).isBetween(1, fitted.tree.sites() / 25);
  }

  @Test
  void smallNeighborhoodsAreNotShared() {
    assertThat(RobustFit.reach(25, 512)).containsExactly(32, 512, 20);
    assertThat(RobustFit.reach(25, 25)).containsExactly(25, 20);
  }

  private static double meanError(Scene scene, Consumer<RobustFit> method) {
    KdTree tree = scene.tree();
    WideningSearch search = new WideningSearch(tree, Double.POSITIVE_INFINITY, Fitted.MOST);
    RobustFit fit = new RobustFit(search, 6, 25, Double.NaN, 20);
    double sum = 0;
    for (int site = 0; site < tree.sites(); site++) {
      search.moveTo(site);
      method.accept(fit);
      double[] truth = scene.get(tree.point(site, 0)).normal;
      double cosine =
          truth[0] * fit.surface.normalX
              + truth[1] * fit.surface.normalY
              + truth[2] * fit.surface.normalZ;
      sum += Math.acos(Math.min(Math.abs(cosine), 1));
    }
    return sum / tree.sites();
  }
}
