package dev.arris.io.laz;

/** A run of GPS times, as 64-bit integers, that mostly grow by the same step. */
final class TimeSequence {
  private static final int ODD_STEPS_TOLERATED = 3;

  long time;

  /** The usual difference between two times; 0 until there has been one. */
  int usualStep;

  private int oddSteps;

  /** Whether the difference to another time fits a signed 32-bit integer. */
  boolean isNear(long other) {
    return other - time == (int) (other - time);
  }

  void restart(long newTime) {
    time = newTime;
    usualStep = 0;
    oddSteps = 0;
  }

  void addUsualStep(int step) {
    time += step;
    oddSteps = 0;
  }

  /**
   * Adds a step that is far from the usual one. If that keeps happening, it becomes the usual step.
   */
  void addOddStep(int step) {
    time += step;
    if (++oddSteps > ODD_STEPS_TOLERATED) {
      usualStep = step;
      oddSteps = 0;
    }
  }
}
