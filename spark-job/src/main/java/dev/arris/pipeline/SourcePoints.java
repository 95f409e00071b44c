package dev.arris.pipeline;

import dev.arris.result.InputSummary;

/** What a {@link PointSource} gives: the points on the executors, and their description. */
public final class SourcePoints implements AutoCloseable {
  public final DecodedBlocks blocks;
  public final InputSummary summary;

  public SourcePoints(DecodedBlocks blocks, InputSummary summary) {
    this.blocks = blocks;
    this.summary = summary;
  }

  @Override
  public void close() {
    blocks.close();
  }
}
