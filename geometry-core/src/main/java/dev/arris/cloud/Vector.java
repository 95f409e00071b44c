package dev.arris.cloud;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * An immutable position or direction, for work that is done on few points. Ordered by x, then y,
 * then z.
 */
public final class Vector implements Comparable<Vector>, Serializable {
  private static final long serialVersionUID = 1;

  public static final Vector ZERO = new Vector(0, 0, 0);

  public final double x;
  public final double y;
  public final double z;

  /** Turns -0.0 into 0.0, so that one place has one bit pattern. */
  public Vector(double x, double y, double z) {
    this.x = x + 0.0;
    this.y = y + 0.0;
    this.z = z + 0.0;
  }

  /** The position of a site. */
  public static Vector of(KdTree tree, int site) {
    return new Vector(tree.x(site), tree.y(site), tree.z(site));
  }

  public Vector plus(Vector other) {
    return plus(1, other);
  }

  /** This, plus a multiple of another. */
  public Vector plus(double factor, Vector other) {
    return new Vector(x + factor * other.x, y + factor * other.y, z + factor * other.z);
  }

  public Vector minus(Vector other) {
    return plus(-1, other);
  }

  public Vector times(double factor) {
    return new Vector(factor * x, factor * y, factor * z);
  }

  public double dot(Vector other) {
    return dot(other.x, other.y, other.z);
  }

  public double dot(double otherX, double otherY, double otherZ) {
    return x * otherX + y * otherY + z * otherZ;
  }

  public Vector cross(Vector other) {
    return new Vector(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double distance(Vector other) {
    return minus(other).length();
  }

  /** Scaled to length 1; zero stays zero. */
  public Vector unit() {
    double length = length();
    return length > 0 ? times(1 / length) : this;
  }

  /** This or its opposite, whichever does not point against a direction. */
  public Vector toward(Vector direction) {
    return dot(direction) < 0 ? times(-1) : this;
  }

  /** The part that is perpendicular to a unit vector. */
  public Vector across(Vector axis) {
    return plus(-dot(axis), axis);
  }

  @Override
  public int compareTo(Vector other) {
    if (x != other.x) {
      return Double.compare(x, other.x);
    }
    return y != other.y ? Double.compare(y, other.y) : Double.compare(z, other.z);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Vector && compareTo((Vector) other) == 0;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(Scramble.of(0, x, y, z));
  }

  @Override
  public String toString() {
    return "(" + x + ", " + y + ", " + z + ")";
  }
}
