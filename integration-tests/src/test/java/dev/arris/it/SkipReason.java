package dev.arris.it;

import java.util.regex.Pattern;

/** The known reasons to skip a test, each with the messages that mean it and with its remedy. */
enum SkipReason {
  NO_SCANS(
      "^no sample data|\\.obj is absent$",
      "real scans or models are missing",
      "Give their folder with -Darris.data=FOLDER. docs/testing.md says what it must hold."),
  NO_BROWSER("^chromium is not", "chromium is not on the PATH", "Install Chromium."),
  NO_PRIVATE_DISK(
      "cannot mount a private disk",
      "this user cannot mount a small disk to fill",
      "Allow unprivileged user namespaces, so that `unshare` works."),
  NO_OPEN3D(
      "^Open3D lacks a library",
      "Open3D lacks a system library",
      "Install the libraries that integration-tests/src/test/python/open3d-libraries.sh names."),
  NO_UTF8(
      "^file names are in",
      "the locale cannot encode all file names",
      "Use a UTF-8 locale, such as LC_ALL=C.UTF-8."),
  OTHER_SYSTEM(
      "^Disabled on operating system",
      "written for another operating system",
      "Run the tests on Linux.");

  /** What JUnit puts before the message of a failed assumption. */
  private static final Pattern PREFIX =
      Pattern.compile("^(\\S+Exception: )?(Assumption failed: )?");

  private final Pattern message;
  private final String cause;
  private final String remedy;

  SkipReason(String message, String cause, String remedy) {
    this.message = Pattern.compile(message);
    this.cause = cause;
    this.remedy = remedy;
  }

  /**
   * Turns JUnit's reason, or the stack trace of a failed assumption, into a cause and a line with
   * its remedy. A message that is not known here stands as its own cause.
   */
  static String explain(String logged) {
    String firstLine = logged.strip().lines().findFirst().orElse("no reason was given");
    String given = PREFIX.matcher(firstLine).replaceFirst("");
    for (SkipReason reason : values()) {
      if (reason.message.matcher(given).find()) {
        return reason.cause + "\n  " + reason.remedy;
      }
    }
    return given + "\n  See the condition in the test, and add its remedy to SkipReason.";
  }
}
