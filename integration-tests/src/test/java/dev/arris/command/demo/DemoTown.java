package dev.arris.command.demo;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Lends the town of {@code arris demo} to the benchmarks. */
public final class DemoTown {
  private DemoTown() {}

  /** Each point as x, y, z. */
  public static List<double[]> points() {
    return TownScan.scan()
        .lines()
        .skip(1)
        .map(line -> Arrays.stream(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray())
        .collect(Collectors.toList());
  }
}
