package dev.arris.io.crs;

import dev.arris.io.crs.Parameter.Role;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A map projection, normalized to lengths in metres and angles in degrees. */
final class Conversion {
  // Tolerances in metres, in degrees and of a scale factor. Each is about a centimetre on the
  // ground.
  static final double SAME_LENGTH = 0.01;
  private static final double SAME_DEGREES = 1e-7;
  private static final double SAME_SCALE = 1e-8;

  private static final int WEB_MERCATOR = 3857;

  final Method method;
  final Wkt statedMethod;
  final List<Wkt> statedParameters;

  private final double lengthUnit;
  private final double angleUnit;
  private final Map<Role, Double> values = new EnumMap<>(Role.class);

  /** Reads the projection of a system. WKT 1 gives its parameters in the units of the axes. */
  Conversion(Wkt system, double lengthUnit) {
    this.lengthUnit = lengthUnit;
    angleUnit = Units.angle(system.child("GEOGCS"));
    Wkt conversion = system.child("CONVERSION").exists() ? system.child("CONVERSION") : system;
    statedMethod = conversion.child("PROJECTION|METHOD");
    statedParameters = conversion.children("PARAMETER");
    statedParameters.forEach(
        stated -> role(stated).ifPresent(role -> values.put(role, value(stated))));
    values.putIfAbsent(Role.SKEW, value(Role.AZIMUTH));
    // WKT 1 has no name for Web Mercator, and calls it Mercator.
    method =
        system.code() == WEB_MERCATOR
            ? Method.WEB_MERCATOR
            : variant(Method.named(statedMethod.word(0)));
  }

  /** Some names stand for two methods, which their parameters tell apart. */
  private Method variant(Method named) {
    double latitude = value(Role.LATITUDE);
    if (named == Method.LAMBERT_ONE_PARALLEL
        && values.containsKey(Role.SECOND_PARALLEL)
        && value(Role.SCALE) == 1) {
      return Method.LAMBERT_TWO_PARALLELS;
    } else if (named == Method.POLAR_WITH_SCALE && Math.abs(latitude) != 90) {
      values.put(Role.FIRST_PARALLEL, latitude);
      return Method.POLAR_WITH_PARALLEL;
    }
    return named;
  }

  static Optional<Role> role(Wkt parameter) {
    String letters = Wkt.letters(parameter.word(0));
    return Arrays.stream(Role.values()).filter(role -> letters.matches(role.names)).findFirst();
  }

  /** A parameter's value in metres or degrees. A scale, or one of unknown role, is unchanged. */
  double value(Wkt parameter) {
    Role role = role(parameter).orElse(Role.SCALE);
    double own = Units.of(parameter, 0);
    double unit = !Double.isNaN(own) ? own : role.isLength() ? lengthUnit : angleUnit;
    return parameter.number(1)
        * (role == Role.SCALE ? 1 : role.isLength() ? unit : unit / Units.DEGREE);
  }

  double value(Role role) {
    return values.getOrDefault(role, role == Role.SCALE ? 1.0 : 0.0);
  }

  boolean isSameAs(Conversion other) {
    if (method != other.method) {
      return false;
    } else if (method == Method.OTHER) {
      return Wkt.letters(statedMethod.word(0)).equals(Wkt.letters(other.statedMethod.word(0)))
          && Arrays.stream(Role.values()).allMatch(role -> agrees(role, other));
    }
    return Stream.concat(
            Stream.of(Role.SCALE), method.parameters().stream().map(parameter -> parameter.role))
        .allMatch(role -> agrees(role, other));
  }

  private boolean agrees(Role role, Conversion other) {
    double tolerance =
        role.isLength() ? SAME_LENGTH : role == Role.SCALE ? SAME_SCALE : SAME_DEGREES;
    return Math.abs(ordered(role) - other.ordered(role)) < tolerance;
  }

  /**
   * A parameter's value, with the two standard parallels of a conic projection sorted, since they
   * may come in either order.
   */
  private double ordered(Role role) {
    if (!method.parameters().contains(Parameter.SECOND_PARALLEL)) {
      return value(role);
    }
    double first = value(Role.FIRST_PARALLEL);
    double second = value(Role.SECOND_PARALLEL);
    return role == Role.FIRST_PARALLEL
        ? Math.min(first, second)
        : role == Role.SECOND_PARALLEL ? Math.max(first, second) : value(role);
  }
}
