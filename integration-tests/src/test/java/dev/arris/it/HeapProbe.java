package dev.arris.it;

import dev.arris.pipeline.Cluster;

/** Prints the heap, in MiB, for which arris would size a tile on the cluster of spark-submit. */
public final class HeapProbe {
  private HeapProbe() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    try (Cluster cluster = new Cluster()) {
      System.out.println(cluster.heapPerTask() >> 20);
    }
  }
}
