package dev.arris.analysis;

import dev.arris.cloud.KdTree;
import dev.arris.operator.Column;
import dev.arris.operator.Reach;
import dev.arris.operator.SiteWriter;
import dev.arris.ring.Ring;
import java.util.List;
import java.util.Objects;

/** The group {@code ring}: the one-ring's points, counterclockwise about the oriented normal. */
final class RingColumn implements ColumnGroup {

  private static final long serialVersionUID = 1;
  private static final Column RING = Column.points("ring");

  @Override
  public String name() {
    return "ring";
  }

  @Override
  public List<Column> columns() {
    return List.of(RING);
  }

  @Override
  public Reach reach(AnalysisOptions options) {
    return SurfaceEstimate.reach(options);
  }

  @Override
  public SiteWriter start(Workspace workspace) {
    SurfaceEstimate surface = workspace.surface();
    KdTree tree = workspace.tile.tree();
    return (site, rows) -> {
      Ring ring = surface.ring();
      if (ring == null) {
        return;
      }
      Orientation normal = Objects.requireNonNull(surface.normal());
      ring.face(normal.x, normal.y, normal.z);
      for (int place = 0; place < ring.size(); place++) {
        int neighbor = workspace.search.neighbors.site[ring.entry(place)];
        rows.append(RING, tree.x(neighbor), tree.y(neighbor), tree.z(neighbor));
      }
    };
  }
}
