package dev.arris.analysis;

import dev.arris.cloud.KdTree;
import dev.arris.cloud.Vector;
import dev.arris.operator.Column;
import dev.arris.operator.Reach;
import dev.arris.operator.RowSource;
import dev.arris.operator.Tile;
import dev.arris.surface.crease.CreaseNetwork;
import dev.arris.surface.resample.Resampler;
import dev.arris.surface.resample.Samples;
import java.util.List;

/** The operator of {@code arris resample}: even samples of the piecewise smooth surface. */
public final class Resampling extends OrientedOperator {

  private static final long serialVersionUID = 1;
  private static final Column KIND = Column.label("kind", Samples.Kind.values());

  private final double spacing;

  /** The {@code spacing}, above 0, is the side of the square that each sample has to itself. */
  public Resampling(AnalysisOptions options, double spacing) {
    super(options);
    this.spacing = spacing;
  }

  @Override
  public RowKind rowKind() {
    return RowKind.NEW_POINTS;
  }

  @Override
  public List<Column> columns() {
    return Column.concat(NormalColumns.NORMAL, List.of(KIND));
  }

  @Override
  public Reach reach() {
    int[] network = CreaseNetwork.reach(options.usualNeighbors(), options.maxNeighbors());
    return new Reach(options.radius(), network)
        .after(1)
        .spanning(0, Resampler.span(options.radius(), spacing));
  }

  @Override
  public RowSource start(Tile tile) {
    KdTree tree = tile.tree();
    Orientation normal = new Orientation(tile, options);
    Resampler resampler =
        new Resampler(options.fitOf(tree), tile.ownedOnce(), spacing, tile::advance);
    return rows -> {
      rows.clear();
      Samples samples = resampler.next();
      for (int s = 0; s < samples.size(); s++) {
        Vector unoriented = resampler.normal(s);
        normal.turn(samples.site(s), unoriented.x, unoriented.y, unoriented.z);
        rows.add(
            tree.point(samples.site(s), 0),
            samples.place(s, 0),
            samples.place(s, 1),
            samples.place(s, 2));
        rows.set(NormalColumns.NORMAL, normal.x, normal.y, normal.z);
        rows.set(KIND, samples.kind(s));
      }
      return rows.size() > 0;
    };
  }
}
