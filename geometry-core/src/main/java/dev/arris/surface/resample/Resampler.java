package dev.arris.surface.resample;

import dev.arris.cloud.KdTree;
import dev.arris.cloud.Vector;
import dev.arris.surface.SiteFit;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The even samples that belong to a tile's own sites, a block of space at a time, so that memory
 * does not follow their number. A block sees all candidates that can affect the thinning of its
 * own, so how space is cut has no part in the result.
 *
 * <p>Reach: everything within {@link #span}, and from there that of the crease network. One
 * instance serves one thread.
 */
public final class Resampler {
  /**
   * The Poisson-disk distance, in output spacings. It leaves about one sample per square spacing.
   */
  private static final double LEAST_DISTANCE = 0.78;

  /** No sample lies farther from its site than this share of the search radius. */
  private static final double FARTHEST = 0.25;

  /** The longest side of a block, in output spacings. */
  private static final double BLOCK_SIDE = 192;

  /** The factor by which a bound is widened against rounding error. */
  private static final double SAFETY = 1.001;

  private final Samples samples;
  private final KdTree tree;
  private final int owned;
  private final double spacing;
  private final CandidateSamples candidates;
  private final double[] extents;
  private final Deque<HalfOpenBox> blocks = new ArrayDeque<>();

  /** For each pending block, the sites whose candidates may affect the block's samples. */
  private final Deque<int[]> sitesOfBlocks = new ArrayDeque<>();

  /** Prepares the samples of the sites that hold one of the first {@code owned} points. */
  public Resampler(SiteFit fit, int owned, double spacing, IntConsumer progress) {
    tree = fit.tree;
    this.owned = owned;
    this.spacing = spacing;
    samples = new Samples(tree);
    double farthest = FARTHEST * fit.radius;
    candidates = new CandidateSamples(fit, spacing, farthest);
    candidates.network.prepareOwned(owned, progress);
    extents = new double[tree.sites()];
    int[] own = measure(IntStream.range(0, tree.sites()).filter(this::isOwned));
    HalfOpenBox all = HalfOpenBox.around(tree, own, site -> SAFETY * extents[site]);
    double near = margin(spacing) + SAFETY * farthest;
    push(all, measure(IntStream.range(0, tree.sites()).filter(s -> all.isNear(tree, s, near))));
  }

  /** The distance within which one site's candidates can affect the thinning of another's. */
  public static double span(double radius, double spacing) {
    return 2 * FARTHEST * radius + margin(spacing);
  }

  private static double margin(double spacing) {
    return SAFETY * PoissonDiskThinning.REACH * LEAST_DISTANCE * spacing;
  }

  /** The samples of the next block, valid until the next call; none after the last. */
  public Samples next() {
    samples.clear();
    while (samples.size() == 0 && !blocks.isEmpty()) {
      HalfOpenBox block = blocks.pop();
      int[] sites = sitesOfBlocks.pop();
      if (block.longestSide() > BLOCK_SIDE * spacing) {
        block.halves().forEach(half -> push(half, sites));
      } else {
        sample(block, sites);
      }
    }
    return samples;
  }

  /**
   * The unit normal at a sample of the last block, of either sign. On a crease it is that of one
   * face.
   */
  public Vector normal(int sample) {
    return candidates.normal(
        samples.site(sample),
        samples.place(sample, 0),
        samples.place(sample, 1),
        samples.place(sample, 2));
  }

  private void sample(HalfOpenBox block, int[] sites) {
    HalfOpenBox seen = block.widened(margin(spacing));
    for (int site : sites) {
      candidates.add(site, extents[site], seen, samples);
    }
    BitSet staying = PoissonDiskThinning.of(samples, LEAST_DISTANCE * spacing);
    samples.retain(
        s ->
            staying.get(s)
                && isOwned(samples.site(s))
                && block.holds(samples.place(s, 0), samples.place(s, 1), samples.place(s, 2)));
  }

  /** Finds the extents of some sites, and returns those that have any candidates. */
  private int[] measure(IntStream some) {
    int[] sites = some.toArray();

    Arrays.stream(sites).forEach(site -> extents[site] = candidates.extent(site));
    return Arrays.stream(sites).filter(site -> extents[site] > 0).toArray();
  }

  private void push(HalfOpenBox block, int[] among) {
    double margin = margin(spacing);
    int[] sites =
        Arrays.stream(among)
            .filter(site -> block.isNear(tree, site, margin + SAFETY * extents[site]))
            .toArray();
    if (Arrays.stream(sites).anyMatch(this::isOwned)) {
      blocks.push(block);
      sitesOfBlocks.push(sites);
    }
  }

  private boolean isOwned(int site) {
    return tree.point(site, 0) < owned;
  }
}
