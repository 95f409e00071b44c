package dev.arris.pipeline;

import dev.arris.cloud.Box;
import dev.arris.cloud.Positions;
import dev.arris.tiling.PositionSample;
import dev.arris.tiling.Tally;
import java.util.List;

/** What the planner must know of the positions before it counts them: their box, and a sample. */
final class BoundsAndSample implements Tally<BoundsAndSample> {
  private static final long serialVersionUID = 1;

  Box box;
  PositionSample sample;

  BoundsAndSample() {
    this(Box.EMPTY, new PositionSample());
  }

  private BoundsAndSample(Box box, PositionSample sample) {
    this.box = box;
    this.sample = sample;
  }

  @Override
  public void add(Positions block) {
    box = box.union(block.bounds());
    sample.add(block);
  }

  @Override
  public List<BoundsAndSample> shards() {
    return List.of(this);
  }

  @Override
  public BoundsAndSample merge(BoundsAndSample other) {
    return new BoundsAndSample(box.union(other.box), sample.merge(other.sample));
  }
}
