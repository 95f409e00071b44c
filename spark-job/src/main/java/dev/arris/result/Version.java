package dev.arris.result;

import java.util.Objects;

/** The version of arris, as its jar states it. */
public final class Version {
  private Version() {}

  /** Such as {@code 0.1.0}; {@code unpackaged} outside the jar. */
  public static String get() {
    String version = Version.class.getPackage().getImplementationVersion();
    return Objects.requireNonNullElse(version, "unpackaged");
  }
}
