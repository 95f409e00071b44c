package dev.arris.surface.resample;

/**
 * Tells whether directions in a plane enclose the origin, that is, leave no half-plane empty.
 * Mutable and reused.
 */
final class EnclosureCheck {
  /** The two sides of the narrowest wedge that holds all directions so far. */
  private double leftU;

  private double leftV;
  private double rightU;
  private double rightV;
  private boolean isComplete;

  void clear() {
    leftU = leftV = rightU = rightV = 0;
    isComplete = false;
  }

  /** Adds a direction of any length. */
  void add(double u, double v) {
    boolean isFirst = leftU == 0 && leftV == 0;
    boolean isLeft = leftU * v - leftV * u > 0;
    boolean isRight = rightU * v - rightV * u < 0;
    isComplete |= isLeft && isRight;
    if (isFirst || isLeft) {
      leftU = u;
      leftV = v;
    }
    if (isFirst || isRight) {
      rightU = u;
      rightV = v;
    }
  }

  boolean isComplete() {
    return isComplete;
  }
}
