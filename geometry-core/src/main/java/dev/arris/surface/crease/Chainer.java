package dev.arris.surface.crease;

import static java.util.Objects.requireNonNull;

import dev.arris.cloud.Vector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Joins stretches, which may come in any order, into lines. A line leaves as soon as it is whole,
 * so tile after tile, only the lines that run on into tiles yet to come are held.
 */
public final class Chainer {
  /** The unfinished lines, by the links at their loose ends. */
  private final Map<Long, Chain> waiting = new HashMap<>();

  /** Takes a stretch, and returns the line that it completes. */
  public Optional<CreaseLine> add(Stretch stretch) {
    Chain chain = new Chain();
    chain.stretches.add(stretch);
    for (long link : new long[] {stretch.before, stretch.after}) {
      if (link == Stretch.END) {
        continue;
      }
      Chain other = waiting.remove(link);
      if (other == null) {
        chain.loose.add(link);
        waiting.put(link, chain);
      } else {
        other.loose.remove(Long.valueOf(link));
        chain = other.equals(chain) ? chain : merge(chain, other);
      }
    }
    return chain.loose.isEmpty() ? Optional.of(walk(chain.stretches)) : Optional.empty();
  }

  /** The stretches of the lines that still lack a part. */
  public List<Stretch> unfinished() {
    return waiting.values().stream()
        .distinct()
        .flatMap(chain -> chain.stretches.stream())
        .collect(Collectors.toList());
  }

  private Chain merge(Chain one, Chain other) {
    if (one.stretches.size() < other.stretches.size()) {
      return merge(other, one);
    }
    one.stretches.addAll(other.stretches);
    one.loose.addAll(other.loose);
    other.loose.forEach(link -> waiting.put(link, one));
    return one;
  }

  private static CreaseLine walk(List<Stretch> stretches) {
    Map<Long, List<Stretch>> byLink = new HashMap<>();
    for (Stretch stretch : stretches) {
      byLink.computeIfAbsent(stretch.before, link -> new ArrayList<>(2)).add(stretch);
      byLink.computeIfAbsent(stretch.after, link -> new ArrayList<>(2)).add(stretch);
    }
    boolean isLoop = !byLink.containsKey(Stretch.END);
    long link = isLoop ? stretches.get(0).before : Stretch.END;
    List<Vector> path = new ArrayList<>();
    for (int i = 0; i < stretches.size(); i++) {
      Stretch stretch = requireNonNull(byLink.get(link)).get(0);
      boolean isForward = stretch.before == link;
      path.addAll(stretch.vertices);
      if (!isForward) {
        Collections.reverse(path.subList(path.size() - stretch.vertices.size(), path.size()));
      }
      link = isForward ? stretch.after : stretch.before;
      requireNonNull(byLink.get(link)).remove(stretch);
    }
    return new CreaseLine(path, isLoop, stretches);
  }

  /** Stretches that hang together, in no order. */
  private static final class Chain {
    final List<Stretch> stretches = new ArrayList<>();
    final List<Long> loose = new ArrayList<>(2);
  }
}
