package dev.arris.result;

import java.util.List;

/** How long a run and each of its stages took, in seconds. */
public final class Timings {
  /** The wall time of the whole run. */
  public final double seconds;

  /** In the order in which they ended. */
  public final List<Stage> stages;

  public Timings(double seconds, List<Stage> stages) {
    this.seconds = seconds;
    this.stages = List.copyOf(stages);
  }

  /** Nanoseconds as seconds, to the millisecond. */
  public static double toSeconds(long nanos) {
    return Math.round(nanos / 1e6) / 1e3;
  }

  /** The times of one stage. */
  public static final class Stage {
    public final String name;
    public final double seconds;

    /** The CPU time of the stage's tasks and of the driver's main thread. */
    public final double cpuSeconds;

    /** Parts of the CPU time, by their keys in the manifest. */
    public final NamedValues shares;

    public Stage(String name, double seconds, double cpuSeconds, NamedValues shares) {
      this.name = name;
      this.seconds = seconds;
      this.cpuSeconds = cpuSeconds;
      this.shares = shares;
    }
  }
}
