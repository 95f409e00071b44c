package dev.arris.analysis;

import java.util.List;

/** The registry of column groups. */
public final class ColumnGroups {
  public static final ColumnGroup NORMAL = new NormalColumns();
  public static final ColumnGroup SHAPE = new ShapeColumns();
  public static final ColumnGroup FIT = new FitColumns();
  public static final ColumnGroup PROJECTION = new ProjectionColumns();
  public static final ColumnGroup EIGEN = new EigenColumns();
  public static final ColumnGroup FEATURE_SIZE = new FeatureSizeColumns();
  public static final ColumnGroup RING = new RingColumn();
  public static final ColumnGroup GEOMETRY = new GeometryColumn();

  /** Every group that {@code --columns} offers, in output order. */
  public static final List<ColumnGroup> ALL =
      List.of(NORMAL, SHAPE, FIT, PROJECTION, EIGEN, FEATURE_SIZE, RING, GEOMETRY);

  private ColumnGroups() {}
}
