package dev.arris.io.crs;

import java.util.List;
import java.util.Locale;

/**
 * Units as multiples of a metre or a radian. A rounded value of a usual unit snaps to the exact
 * one.
 */
final class Units {
  static final double DEGREE = Math.PI / 180;
  static final double FOOT = 0.3048;
  static final double SURVEY_FOOT = 1200.0 / 3937;

  private static final double[] USUAL = {1, FOOT, SURVEY_FOOT, DEGREE};

  /**
   * The relative tolerance of a unit: well below the 2 ppm between the foot and the US survey foot.
   */
  private static final double ROUNDING = 5e-7;

  private static final double MOST_RATIO = 1e9;

  private Units() {}

  /** The unit of a node's axis with this index, or else of the node; NaN if neither states one. */
  static double of(Wkt node, int axis) {
    List<Wkt> axes = node.children("AXIS");
    Wkt unit = (axis < axes.size() ? axes.get(axis) : Wkt.NONE).child(".*UNIT");
    unit = unit.exists() ? unit : node.child(".*UNIT");
    String name = unit.word(0).toLowerCase(Locale.ROOT);
    if (unit.number(1) == 1 && name.matches(".*f(oo|ee)t.*")) {
      return name.contains("us") ? SURVEY_FOOT : FOOT; // Some writers give every unit as 1.
    }
    return exact(unit.number(1));
  }

  /** The unit of a geographic system. Some writers give degrees as 1, and no scan is in radians. */
  static double angle(Wkt system) {
    double unit = of(system, 0);
    return Double.isNaN(unit) || unit == 1 ? DEGREE : unit;
  }

  static double exact(double unit) {
    for (double usual : USUAL) {
      if (isSame(unit, usual)) {
        return usual;
      }
    }
    return unit > 1 / MOST_RATIO && unit < MOST_RATIO ? unit : Double.NaN;
  }

  static boolean isSame(double one, double other) {
    return Math.abs(one / other - 1) < ROUNDING;
  }

  static String name(double length) {
    return length == 1
        ? "metre"
        : length == FOOT ? "foot" : length == SURVEY_FOOT ? "US survey foot" : length + " m";
  }

  /** The UNIT node for a length in metres; the metre if the length is NaN. */
  static Wkt node(double length) {
    return Double.isNaN(length) ? node(1) : Wkt.of("UNIT", Wkt.quoted(name(length)), length);
  }
}
