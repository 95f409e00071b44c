package dev.arris.medial.delaunay;

import dev.arris.cloud.KdTree;
import java.util.Arrays;

/**
 * The Delaunay tetrahedralization of a tree's sites and of the four corners of a distant enclosing
 * tetrahedron, the <em>frame</em>. Vertices are numbered as the sites, and the corners follow.
 *
 * <p>The frame stands in for a point at infinity. It displaces only balls wider than its clearance,
 * and it spares points on one plane or line any special treatment.
 *
 * <p>Costs 32 bytes a tetrahedron, and scans have six to seven of those a site. Immutable once
 * built.
 */
public final class Tetrahedralization {
  /** What lies beyond a face of the frame. */
  public static final int OUTSIDE = -1;

  /** The ints of one tetrahedron: four vertices, then a link across the face opposite each. */
  static final int STRIDE = 8;

  static final int LINKS = 4;

  /** Tetrahedra per site that the array first has room for. */
  private static final int USUAL_PER_SITE = 7;

  private static final int MOST = Integer.MAX_VALUE / STRIDE - 1;

  final Vertices vertices;

  /** A link is the index, in this array, of the link that points back. */
  int[] cells;

  int size;

  /** Triangulates the sites, with the frame's corners farther than {@code clearance} from all. */
  public Tetrahedralization(KdTree tree, double clearance) {
    this(tree, clearance, new int[0]);
  }

  /**
   * Triangulates the sites, inserting those in {@code first} before the rest. That saves time if
   * they break the ties among the others.
   */
  public Tetrahedralization(KdTree tree, double clearance, int... first) {
    vertices = new Vertices(tree, clearance);
    cells = new int[STRIDE * (int) Math.min(MOST, (long) USUAL_PER_SITE * tree.sites() + 64)];
    new BowyerWatson(this).insertAll(first);
  }

  /** The number of tetrahedra. */
  public int size() {
    return size;
  }

  /** The vertex at a corner, 0 to 3. */
  public int vertex(int tetrahedron, int corner) {
    return cells[STRIDE * tetrahedron + corner];
  }

  /** The tetrahedron across the face opposite a corner, or {@link #OUTSIDE}. */
  public int neighbor(int tetrahedron, int corner) {
    return Math.floorDiv(cells[STRIDE * tetrahedron + LINKS + corner], STRIDE);
  }

  /** Whether a vertex is a site, and not a corner of the frame. */
  public boolean isSite(int vertex) {
    return vertex < vertices.sites;
  }

  /** Makes room for more tetrahedra, in small steps since both arrays live during the copy. */
  void reserve(int more) {
    long needed = (long) size + more;
    if (needed > MOST) {
      throw new IllegalStateException(
          vertices.sites + " points make over " + MOST + " tetrahedra; use smaller tiles");
    }
    if (needed * STRIDE > cells.length) {
      cells = Arrays.copyOf(cells, STRIDE * (int) Math.min(MOST, needed + needed / 4));
    }
  }
}
