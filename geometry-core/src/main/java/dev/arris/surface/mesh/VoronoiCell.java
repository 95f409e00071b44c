package dev.arris.surface.mesh;

import java.util.Arrays;

/**
 * A Voronoi cell: a convex polyhedron around the origin, which starts as a large tetrahedron, the
 * <em>frame</em>, and is clipped by one plane at a time. Three faces meet at each vertex. Mutable
 * and reused; the arrays are exposed for the hot loops.
 */
final class VoronoiCell {
  /** The fields of an edge. Left and right are the faces beside it, seen from outside. */
  static final int FROM = 0;

  static final int TO = 1;
  static final int LEFT = 2;
  static final int RIGHT = 3;
  static final int EDGE = 4;

  private static final int FRAME = 4;
  private static final int[] FRAME_VERTICES = {1, 1, 1, 1, -1, -1, -1, 1, -1, -1, -1, 1};

  /** Each face of the frame has the number of the vertex opposite. */
  private static final int[] FRAME_EDGES = {
    0, 1, 3, 2, 0, 2, 1, 3, 0, 3, 2, 1, 1, 2, 3, 0, 1, 3, 0, 2, 2, 3, 1, 0
  };

  /** Per vertex, x, y and z. */
  double[] positions = new double[0];

  /** Per vertex, its three faces. */
  int[] faces = new int[0];

  int[] edges = new int[0];
  int vertexCount;
  int edgeCount;

  private final int firstOfFrame;

  /** Per face, the new vertex at which its outline comes back from beyond the plane. */
  private final int[] returns;

  private double[] heights = new double[0];
  private int[] numbers = new int[0];

  /** A cell whose cuts are numbered below {@code cuts}. */
  VoronoiCell(int cuts) {
    firstOfFrame = cuts;
    returns = new int[cuts + FRAME];
  }

  /** Whether a face is left from the frame, and was made by no cut. */
  boolean isFrame(int face) {
    return face >= firstOfFrame;
  }

  /** Becomes the frame: a tetrahedron with {@code size} for each coordinate of a vertex. */
  void reset(double size) {
    vertexCount = FRAME;
    edgeCount = FRAME_EDGES.length / EDGE;
    reserve();
    for (int at = 0; at < FRAME_VERTICES.length; at++) {
      positions[at] = size * FRAME_VERTICES[at];
      faces[at] = firstOfFrame + (at / 3 + 1 + at % 3) % FRAME;
    }
    for (int at = 0; at < FRAME_EDGES.length; at++) {
      edges[at] = FRAME_EDGES[at] + (at % EDGE >= LEFT ? firstOfFrame : 0);
    }
  }

  /** Keeps the places whose dot product with x, y, z is at most {@code offset}. */
  void cut(int face, double x, double y, double z, double offset) {
    boolean isTouched = false;
    for (int v = 0; v < vertexCount; v++) {
      heights[v] =
          x * positions[3 * v] + y * positions[3 * v + 1] + z * positions[3 * v + 2] - offset;
      isTouched |= heights[v] > 0;
    }
    if (isTouched) {
      int firstNew = vertexCount;
      shortenEdges(face);
      for (int v = firstNew; v < vertexCount; v++) {
        addEdge(v, returns[faces[3 * v]], faces[3 * v], face);
      }
      dropVertices();
      reserve();
    }
  }

  /** Drops the edges beyond the plane, and ends those that cross it in a new vertex. */
  private void shortenEdges(int face) {
    int end = EDGE * edgeCount;
    edgeCount = 0;
    for (int at = 0; at < end; at += EDGE) {
      boolean isTurned = heights[edges[at + FROM]] > 0;
      int from = edges[at + (isTurned ? TO : FROM)];
      int to = edges[at + (isTurned ? FROM : TO)];
      int left = edges[at + (isTurned ? RIGHT : LEFT)];
      int right = edges[at + (isTurned ? LEFT : RIGHT)];
      if (heights[from] <= 0) {
        addEdge(from, heights[to] > 0 ? addVertex(from, to, left, right, face) : to, left, right);
      }
    }
  }

  private int addVertex(int kept, int lost, int left, int right, int face) {
    int v = vertexCount++;
    double share = heights[kept] / (heights[kept] - heights[lost]);
    for (int axis = 0; axis < 3; axis++) {
      double start = positions[3 * kept + axis];
      positions[3 * v + axis] = start + share * (positions[3 * lost + axis] - start);
    }
    faces[3 * v] = left;
    faces[3 * v + 1] = right;
    faces[3 * v + 2] = face;
    heights[v] = 0;
    returns[right] = v;
    return v;
  }

  private void addEdge(int from, int to, int left, int right) {
    int at = EDGE * edgeCount++;
    edges[at + FROM] = from;
    edges[at + TO] = to;
    edges[at + LEFT] = left;
    edges[at + RIGHT] = right;
  }

  private void dropVertices() {
    int kept = 0;
    for (int v = 0; v < vertexCount; v++) {
      if (heights[v] <= 0) {
        for (int i = 0; i < 3; i++) {
          positions[3 * kept + i] = positions[3 * v + i];
          faces[3 * kept + i] = faces[3 * v + i];
        }
        numbers[v] = kept++;
      }
    }
    vertexCount = kept;
    for (int at = 0; at < EDGE * edgeCount; at += EDGE) {
      edges[at + FROM] = numbers[edges[at + FROM]];
      edges[at + TO] = numbers[edges[at + TO]];
    }
  }

  /** Makes room for one more cut, which adds at most a vertex and an edge for each edge. */
  private void reserve() {
    int needed = Math.max(vertexCount, edgeCount) + edgeCount;
    if (needed > heights.length) {
      heights = new double[2 * needed];
      numbers = new int[2 * needed];
      positions = Arrays.copyOf(positions, 3 * 2 * needed);
      faces = Arrays.copyOf(faces, 3 * 2 * needed);
      edges = Arrays.copyOf(edges, EDGE * 2 * needed);
    }
  }
}
