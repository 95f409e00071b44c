package dev.arris.io.laz;

/** A run of GPS times, as 64-bit integers, that mostly grow by the same step. */
final class TimeSequence {
  private static final int ODD_STEPS_TOLERATED = 3;

  long time;

  /** Zero until there has been a step. */
  int usualStep;

  private int oddSteps;

  /** Whether a step of 32 bits leads to a time. */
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

  /** Adds a step that is far from the usual one, and becomes it if that keeps happening. */
  void addOddStep(int step) {
    time += step;
    if (++oddSteps > ODD_STEPS_TOLERATED) {
      usualStep = step;
      oddSteps = 0;
    }
  }
}
