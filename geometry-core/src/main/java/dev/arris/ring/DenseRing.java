package dev.arris.ring;

import dev.arris.shape.Angles;
import dev.arris.shape.ShapeModels;

/** The ring that a search starts from: the nearest neighbor in each narrow wedge (section 6.1). */
final class DenseRing {
  private static final int BINS = Ring.MOST / 2;

  private DenseRing() {}

  /**
   * Fills {@code ring}. Returns false if the fan has fewer than two points or more than one gap.
   */
  static boolean build(NeighborFan fan, Ring ring) {
    if (fan.size() < 2) {
      return false;
    }
    int gaps = 0;
    int start = fan.first;
    for (int entry = fan.first; entry < fan.end; entry++) {
      if (fan.sweep(fan.before(entry), entry) > ShapeModels.BOUNDARY_ANGLE) {
        gaps++;
        start = entry;
      }
    }
    if (gaps > 1) {
      return false;
    }
    ring.open = gaps == 1;
    int last = fan.before(start);
    if (ring.open && fan.sweep(start, last) > NeighborFan.SMALL_ANGLE) {
      last = nearestBeside(fan, last, false);
      start = nearestBeside(fan, start, true);
    }
    pickFromBins(fan, start, last, ring);
    addSkipped(fan, ring);
    return true;
  }

  /** The nearest of the entries that border a gap almost as closely as {@code side} does. */
  private static int nearestBeside(NeighborFan fan, int side, boolean forward) {
    int nearest = side;
    int entry = forward ? fan.after(side) : fan.before(side);
    while ((forward ? fan.sweep(side, entry) : fan.sweep(entry, side))
        < NeighborFan.SMALL_ANGLE / 2) {
      nearest = Math.min(nearest, entry);
      entry = forward ? fan.after(entry) : fan.before(entry);
    }
    return nearest;
  }

  /** Keeps {@code start}, the nearest of each bin after it, and the last end of an open ring. */
  private static void pickFromBins(NeighborFan fan, int start, int last, Ring ring) {
    ring.entries[0] = start;
    ring.size = 1;
    int previousBin = 0;
    for (int entry = start; entry != last; ) {
      entry = fan.after(entry);
      // The bins are centered on the start, and on the directions of a lattice through it.
      int bin = (int) (fan.sweep(start, entry) * (BINS / Angles.TURN) + 0.5);
      boolean end = ring.open && entry == last;
      if (bin == BINS && !end) {
        continue;
      }
      if (bin > previousBin || (end && ring.size == 1)) {
        ring.entries[ring.size++] = entry;
      } else if (end || (ring.size > 1 && entry < ring.entries[ring.size - 1])) {
        ring.entries[ring.size - 1] = entry;
      }
      previousBin = bin;
    }
  }

  /** Adds the neighbors that lie inside the ring, or that split a wedge grown too wide. */
  private static void addSkipped(NeighborFan fan, Ring ring) {
    int place = 0;
    while (place < ring.wedges() && ring.size < Ring.MOST) {
      int from = ring.entries[place];
      int to = ring.entryAfter(place);
      boolean wide = fan.sweep(from, to) > ShapeModels.BOUNDARY_ANGLE;
      int skipped = wide ? fan.after(from) : fan.skipped(from, to, 0);
      if (skipped == NeighborFan.NONE || skipped == to) {
        place++;
      } else {
        System.arraycopy(ring.entries, place + 1, ring.entries, place + 2, ring.size - place - 1);
        ring.entries[place + 1] = skipped;
        ring.size++;
      }
    }
  }
}
