package dev.arris.medial;

import dev.arris.cloud.RandomScan;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The workspaces of the Delaunay balls carry nothing from one site to the next. */
class MedialReuseTest {
  private static final String SEEDS = "dev.arris.cloud.RandomScan#seeds";

  @ParameterizedTest
  @MethodSource(SEEDS)
  void ballNormal(int seed) {
    RandomScan scan = new RandomScan(seed);
    Poles poles = new Poles(scan.tree, scan.radius);
    scan.assertNoStateIsCarried(
        () -> {
          BallNormal normal = new BallNormal(scan.tree, poles, scan.radius, scan.usual);
          return site ->
              normal.fit(site, BallNormal.BIG) ? List.of(normal.x, normal.y, normal.z) : List.of();
        });
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void poleChoice(int seed) {
    RandomScan scan = new RandomScan(seed);
    Poles poles = new Poles(scan.tree, scan.radius);
    scan.assertNoStateIsCarried(
        () -> {
          PoleChoice choice =
              new PoleChoice(scan.tree, poles, scan.radius, scan.least, scan.most, scan.noise);
          return site -> {
            BitSet chosen = new BitSet();
            choice.choose(site, chosen);
            return chosen;
          };
        });
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void featureSize(int seed) {
    RandomScan scan = new RandomScan(seed);
    Poles poles = new Poles(scan.tree, scan.radius);
    scan.assertNoStateIsCarried(
        () -> {
          MedialAxis axis =
              new MedialAxis(scan.tree, poles, scan.radius, scan.least, scan.most, scan.noise);
          return site -> axis.featureSize(site, scan.radius);
        });
  }
}
