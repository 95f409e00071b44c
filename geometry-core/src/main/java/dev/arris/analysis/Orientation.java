package dev.arris.analysis;

import dev.arris.cloud.Frame;
import dev.arris.cloud.KdTree;
import dev.arris.operator.Tile;
import dev.arris.orient.Outward;
import org.jspecify.annotations.Nullable;

/** Turns a normal up, outward or toward a viewpoint. The result is in the fields. */
public final class Orientation {
  /** A component below this is rounding, and must not decide the side of an exact wall. */
  private static final double ROUNDING = 1e-7;

  public double x;
  public double y;
  public double z;

  private final KdTree tree;
  private final Frame frame;
  private final double[] local = new double[3];
  private final double @Nullable [] viewpoint;
  private final @Nullable Outward outward;

  /** For outward normals, the tile must have the answer of the {@link OutwardStep}. */
  Orientation(Tile tile, AnalysisOptions options) {
    outward = options.isOutward() ? new OutwardStep(options).outward(tile) : null;
    tree = tile.tree();
    frame = options.frame();
    viewpoint = options.viewpoint().orElse(null);
    if (viewpoint != null) {
      frame.enter(viewpoint);
    }
  }

  void turn(int site, double normalX, double normalY, double normalZ) {
    x = Math.abs(normalX) < ROUNDING ? 0 : normalX;
    y = Math.abs(normalY) < ROUNDING ? 0 : normalY;
    z = Math.abs(normalZ) < ROUNDING ? 0 : normalZ;
    double facing =
        viewpoint == null
            ? 0
            : x * (viewpoint[0] - tree.x(site))
                + y * (viewpoint[1] - tree.y(site))
                + z * (viewpoint[2] - tree.z(site));
    if (outward != null) {
      facing = outward.facing(site, x, y, z);
    }
    if (facing == 0 && frame.isGeocentric()) {
      local[0] = x;
      local[1] = y;
      local[2] = z;
      frame.turn(local, tree.x(site), tree.y(site), tree.z(site));
      facing = local[2];
    }
    if (facing == 0) {
      facing = z != 0 ? z : y != 0 ? y : x;
    }
    if (facing < 0) {
      x = -x;
      y = -y;
      z = -z;
    }
  }
}
