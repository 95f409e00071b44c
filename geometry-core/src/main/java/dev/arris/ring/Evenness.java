package dev.arris.ring;

import dev.arris.shape.Angles;

/**
 * The score N of section 4.2: 0 for a regular polygon around the point, and more for uneven angles,
 * uneven lengths, an off-center point and concave corners.
 *
 * <p>The paper gives no score for an open ring. Here its gap and its two end corners are left out.
 */
final class Evenness {
  /** The weight of a spoke's own length in the typical length around it: W_d in the paper. */
  private static final double OWN_LENGTH_WEIGHT = 0.2;

  /** The weight of the off-center term: W_m in the paper. */
  private static final double CENTER_WEIGHT = 0.2;

  private Evenness() {}

  /** Equation 12, for a ring whose entries are in the fan's order. */
  static double score(NeighborFan fan, Ring ring) {
    int[] entries = ring.entries;
    double span = 0;
    double squaredAngles = 0;
    double corners = 0;
    double sumU = 0;
    double sumV = 0;
    for (int place = 0; place < ring.size; place++) {
      int entry = entries[place];
      sumU += fan.u[entry];
      sumV += fan.v[entry];
      if (place < ring.wedges()) {
        double angle = fan.sweep(entry, ring.entryAfter(place));
        span += angle;
        squaredAngles += angle * angle;
        if (place > 0 || !ring.open) {
          int previous = entries[(place > 0 ? place : ring.size) - 1];
          int next = ring.entryAfter(place);
          corners +=
              corner(
                  lengthExcess(fan, previous, entry, next), rightTurn(fan, previous, entry, next));
        }
      }
    }
    double angles = ring.wedges() * squaredAngles / (span * span) - 1;
    return angles + (corners + offCenter(sumU, sumV)) / ring.size;
  }

  /**
   * One corner's share of the length term E_d and the concavity term E_c, weighted and times the
   * ring's size.
   */
  static double corner(double lengthExcess, double rightTurn) {
    return (1 - CENTER_WEIGHT) * lengthExcess * lengthExcess + concavity(rightTurn);
  }

  /** Equation 11 for one corner: the squared turn to the right, in half turns. */
  static double concavity(double rightTurn) {
    return rightTurn * rightTurn * (1 / (Math.PI * Math.PI));
  }

  /**
   * The off-center term E_m, weighted and times the ring's size, from the sums of the ring's
   * coordinates.
   */
  static double offCenter(double sumU, double sumV) {
    return CENTER_WEIGHT * Math.sqrt(sumU * sumU + sumV * sumV);
  }

  /** How much longer a spoke is than its two neighbors suggest, relative to their length. */
  static double lengthExcess(NeighborFan fan, int previous, int entry, int next) {
    return lengthExcess(
        fan.radius[previous],
        fan.radius[entry],
        fan.radius[next],
        fan.sweep(previous, entry),
        fan.sweep(entry, next));
  }

  /**
   * The relative excess length of the middle one of three spokes, from their lengths and the two
   * angles between them.
   */
  static double lengthExcess(
      double previous, double length, double next, double before, double after) {
    double typical = OWN_LENGTH_WEIGHT * length + (1 - OWN_LENGTH_WEIGHT) / 2 * (previous + next);
    // The added tolerance avoids 0 / 0 where three spokes have one direction.
    double toPrevious = before + RingScorer.TIE;
    double toNext = after + RingScorer.TIE;
    return ((length - previous) * toNext + (length - next) * toPrevious)
        / ((toPrevious + toNext) * typical);
  }

  /** How far a ring turns right at a corner; 0 at a convex one. */
  static double rightTurn(NeighborFan fan, int previous, int entry, int next) {
    double inU = fan.u[entry] - fan.u[previous];
    double inV = fan.v[entry] - fan.v[previous];
    double outU = fan.u[next] - fan.u[entry];
    double outV = fan.v[next] - fan.v[entry];
    double sine = inV * outU - inU * outV;
    return sine > 0 ? Angles.of(inU * outU + inV * outV, sine) : 0;
  }
}
