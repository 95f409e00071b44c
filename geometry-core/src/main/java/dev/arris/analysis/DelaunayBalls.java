package dev.arris.analysis;

import dev.arris.cloud.KdTree;
import dev.arris.medial.BallNormal;
import dev.arris.medial.MedialAxis;
import dev.arris.medial.Poles;
import dev.arris.operator.Reach;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A tile's Delaunay balls, from which normals, the medial axis and the feature size follow. */
final class DelaunayBalls {
  /** The heap, in bytes for each owned point, of a tile and its halo as tetrahedra. */
  static final int BYTES_PER_POINT = 1500;

  /** The largest radius of a ball that is followed. */
  final double cap;

  final Poles poles;
  final BallNormal normal;

  private final KdTree tree;
  private final AnalysisOptions options;

  private @Nullable MedialAxis axis;

  DelaunayBalls(KdTree tree, AnalysisOptions options) {
    this.tree = tree;
    this.options = options;
    cap = Double.isFinite(options.featureCap()) ? options.featureCap() : beyondAll(tree);
    poles = new Poles(tree, cap);
    normal = new BallNormal(tree, poles, options.radius(), options.usualNeighbors());
  }

  /** The reach of the medial axis, and so of the feature size. */
  static Reach axisReach(AnalysisOptions options) {
    double cap = options.featureCap();
    return new Reach(options.radius())
        .spanning(0, 2 * cap)
        .spanning(1, Math.min(options.radius(), cap))
        .counting(2, options.maxNeighbors())
        .spanning(3, 2 * cap);
  }

  MedialAxis axis() {
    if (axis == null) {
      double noise = options.noise().orElse(Double.NaN);
      double radius = Math.min(options.radius(), cap);
      axis =
          new MedialAxis(
              tree, poles, radius, options.minNeighbors(), options.maxNeighbors(), noise);
    }
    return axis;
  }

  /** The cap for a whole cloud that is analyzed without a radius: the diagonal of its box. */
  private static double beyondAll(KdTree tree) {
    double squared = 0;
    for (IntToDoubleFunction axis : List.<IntToDoubleFunction>of(tree::x, tree::y, tree::z)) {
      DoubleSummaryStatistics range =
          IntStream.range(0, tree.sites()).mapToDouble(axis).summaryStatistics();
      squared += (range.getMax() - range.getMin()) * (range.getMax() - range.getMin());
    }
    return tree.sites() > 1 ? Math.sqrt(squared) : 1;
  }
}
