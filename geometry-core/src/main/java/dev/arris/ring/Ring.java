package dev.arris.ring;

import dev.arris.shape.ShapeFit;

/**
 * A one-ring: the neighbors that surround a point, in order, with the normal and the shape that
 * they give it. Mutable and reused.
 */
public final class Ring {
  /** The most neighbors in a ring: twice the number of bins that a search starts from. */
  public static final int MOST = 64;

  /** The unit normal; the ring runs counterclockwise around it. */
  public double normalX;

  public double normalY;
  public double normalZ;

  final int[] entries = new int[MOST];
  final ShapeFit shapeFit = new ShapeFit();
  int size;
  boolean open;
  double unevenness;

  /** The number of neighbors in the ring; 0 if there is no ring. */
  public int size() {
    return size;
  }

  /** The neighborhood entry at a place in the ring. A closed ring starts at its nearest. */
  public int entry(int place) {
    return entries[place];
  }

  /** Whether a gap lies between the last neighbor and the first, as on a boundary. */
  public boolean isOpen() {
    return open;
  }

  /** The point's shape, with its score and bend angle. */
  public ShapeFit shapeFit() {
    return shapeFit;
  }

  /** Turns the normal to the side of a direction, and the order of the ring with it. */
  public void face(double x, double y, double z) {
    if (cosine(x, y, z) < 0) {
      setNormal(-normalX, -normalY, -normalZ);
      reverse(open ? 0 : 1, size);
    }
  }

  /** What a search minimizes: the ring's own score plus its shape model's, N + M in the paper. */
  double score() {
    return size > 0 ? unevenness + shapeFit.score() : Double.POSITIVE_INFINITY;
  }

  double cosine(double x, double y, double z) {
    return normalX * x + normalY * y + normalZ * z;
  }

  void setNormal(double x, double y, double z) {
    normalX = x;
    normalY = y;
    normalZ = z;
  }

  void set(Ring other) {
    System.arraycopy(other.entries, 0, entries, 0, other.size);
    size = other.size;
    open = other.open;
    unevenness = other.unevenness;
    shapeFit.set(other.shapeFit);
    setNormal(other.normalX, other.normalY, other.normalZ);
  }

  /** The number of triangles that the ring makes with the point. */
  int wedges() {
    return open ? size - 1 : size;
  }

  /** The entry after the one at a place, going round. */
  int entryAfter(int place) {
    return entries[place + 1 < size ? place + 1 : 0];
  }

  void startAtNearest() {
    int start = 0;
    for (int place = 1; place < size && !open; place++) {
      start = entries[place] < entries[start] ? place : start;
    }
    reverse(0, start);
    reverse(start, size);
    reverse(0, size);
  }

  private void reverse(int from, int to) {
    for (int low = from, high = to - 1; low < high; low++, high--) {
      int held = entries[low];
      entries[low] = entries[high];
      entries[high] = held;
    }
  }
}
