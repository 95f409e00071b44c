package dev.arris.shape;

/** The result of fitting a shape model: the shape, its error and its bend. Mutable and reused. */
public final class ShapeFit {
  private Shape shape = Shape.ISOLATED;
  private double score = Double.NaN;
  private double bend = Double.NaN;

  public Shape shape() {
    return shape;
  }

  /** The model's error as a share of the neighborhood's width: 0 is a perfect fit. */
  public double score() {
    return score;
  }

  /** How fast the surface falls away from the tangent plane, in degrees (section 5.9). */
  public double bendAngle() {
    return bend * (180 / Math.PI);
  }

  /** Becomes a copy of another result. */
  public void set(ShapeFit other) {
    set(other.shape, other.score, other.bend);
  }

  void set(Shape newShape, double newScore, double radians) {
    shape = newShape;
    score = newScore;
    bend = radians;
  }

  /** Marks the point as a boundary, keeping the score and bend of the surface that ends there. */
  public void markBoundary() {
    shape = Shape.BOUNDARY;
  }
}
