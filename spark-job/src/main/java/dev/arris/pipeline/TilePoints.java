package dev.arris.pipeline;

import dev.arris.cloud.KdTree;
import dev.arris.cloud.Positions;
import dev.arris.io.schema.RecordLayout;
import dev.arris.io.schema.Table;
import dev.arris.operator.GlobalStep;
import dev.arris.operator.SideOutput;
import dev.arris.operator.Tile;
import dev.arris.tiling.TilePlan;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;

/** What one tile has received: its points, its halo, and the answers of the global steps. */
public final class TilePoints {
  /** For a pass that keeps no side output. */
  public static final SideOutputSink NO_SIDE_OUTPUTS =
      (output, key, value) -> {
        throw new IllegalStateException(
            "the side output " + output.name() + " cannot be kept in this pass");
      };

  public final int number;

  /** The owned points are numbered from 0 in input order. */
  public final int owned;

  /** See {@link Tile#ownedOnce}. */
  public final int ownedOnce;

  public final int haloCopies;

  private final SourceIndex index;
  private final Meter meter;
  private final Packet[] packets;
  private final Map<String, SortedMap<Long, Serializable>> answersByStep = new HashMap<>();

  /** The position of a stack of copies that this tile answers for but got no copy of; or empty. */
  private final double[] bareStack;

  private long progress;

  TilePoints(int number, TilePlan plan, SourceIndex index, Iterator<Object> received, Meter meter) {
    this.number = number;
    this.index = index;
    this.meter = meter;
    List<Packet> all = new ArrayList<>();
    received.forEachRemaining(
        delivery -> {
          if (delivery instanceof Inbox) {
            answersByStep.put(((Inbox) delivery).step, ((Inbox) delivery).answers);
          } else {
            all.add((Packet) delivery);
          }
        });
    // Packets arrive in any order; sorted, every attempt at the tile writes the same file.
    packets = all.stream().sorted(Packet.INPUT_ORDER).toArray(Packet[]::new);
    owned = Math.toIntExact(all.stream().mapToLong(packet -> packet.offsets.length).sum());
    haloCopies = Math.toIntExact(all.stream().mapToLong(packet -> packet.halo.length / 3).sum());
    bareStack = owned == 0 ? plan.stackOf(number) : new double[0];
    ownedOnce = plan.isFirstShare(number) ? owned + bareStack.length / 3 : 0;
  }

  /** Takes what an operator emits beside its rows. */
  public interface SideOutputSink {
    void accept(SideOutput<?> output, long key, Serializable value);
  }

  /** The tile as an operator sees it. This builds the k-d tree. */
  public Tile asTile(SideOutputSink sideOutputs) {
    return new View(owned, sideOutputs);
  }

  /** The tile as {@link #asTile} gives it, but such that each position has just one owner. */
  public Tile asTileOfPositions() {
    return new View(ownedOnce, NO_SIDE_OUTPUTS);
  }

  /** Finds the input records of the owned points, as a table takes them. */
  public TileRecords records(Table table) {
    return new TileRecords(packets, owned, index, table);
  }

  /** Moves the progress bar by some owned points, and ends a task that Spark no longer wants. */
  public void advance(long points) {
    progress += points;
    meter.advance(points);
  }

  /** Counts all owned points as done. */
  public void finishProgress() {
    advance(owned - progress);
  }

  /** Indexes the owned points and the halo, in the frame. */
  private KdTree buildTree() {
    Positions all = new Positions(Math.addExact(owned + bareStack.length / 3, haloCopies));
    int point = 0;
    for (Packet packet : packets) {
      RecordLayout layout = index.layout(index.sourceOf(packet.split));
      for (int start = 0; start < packet.records.length; start += layout.recordLength()) {
        all.x[point] = layout.x(packet.records, start);
        all.y[point] = layout.y(packet.records, start);
        all.z[point++] = layout.z(packet.records, start);
      }
    }
    index.enter(all, owned);
    point = append(bareStack, all, point);
    for (Packet packet : packets) {
      point = append(packet.halo, all, point);
    }
    return new KdTree(all.x, all.y, all.z, all.size());
  }

  private static int append(double[] xyz, Positions all, int first) {
    int point = first;
    for (int at = 0; at < xyz.length; at += 3) {
      all.x[point] = xyz[at];
      all.y[point] = xyz[at + 1];
      all.z[point++] = xyz[at + 2];
    }
    return point;
  }

  /** The answers of one global step to one tile. */
  static final class Inbox {
    private final String step;
    private final SortedMap<Long, Serializable> answers;

    Inbox(String step, SortedMap<Long, Serializable> answers) {
      this.step = step;
      this.answers = answers;
    }
  }

  private final class View implements Tile {
    private final KdTree tree = buildTree();
    private final int ownedPoints;
    private final SideOutputSink sideOutputs;

    View(int ownedPoints, SideOutputSink sideOutputs) {
      this.ownedPoints = ownedPoints;
      this.sideOutputs = sideOutputs;
    }

    @Override
    public int number() {
      return number;
    }

    @Override
    public KdTree tree() {
      return tree;
    }

    @Override
    public int owned() {
      return ownedPoints;
    }

    @Override
    public int ownedOnce() {
      return ownedOnce;
    }

    @Override
    @SuppressWarnings("unchecked") // A step's name stands for one type.
    public <A extends Serializable> SortedMap<Long, A> answers(GlobalStep<?, A> step) {
      return (SortedMap<Long, A>)
          Objects.requireNonNull(
              answersByStep.get(step.name()), () -> "the step " + step.name() + " has not run");
    }

    @Override
    public <V extends Serializable> void emit(SideOutput<V> output, long key, V value) {
      sideOutputs.accept(output, key, value);
    }

    @Override
    public void advance(int points) {
      TilePoints.this.advance(points);
    }
  }
}
