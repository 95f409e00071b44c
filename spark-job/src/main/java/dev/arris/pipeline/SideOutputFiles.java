package dev.arris.pipeline;

import dev.arris.operator.SideOutput;
import dev.arris.result.Staging;
import dev.arris.result.TileAttempt;
import dev.arris.result.TileReceipt;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.apache.spark.util.SerializableConfiguration;

/** Stages what tiles emit to their side outputs, and reads it back as an {@link Exchange}. */
public final class SideOutputFiles implements TilePoints.SideOutputSink {
  private final TileAttempt attempt;

  /** Writes beside the rows of one attempt at a tile. */
  public SideOutputFiles(TileAttempt attempt) {
    this.attempt = attempt;
  }

  @Override
  public void accept(SideOutput<?> output, long key, Serializable value) {
    try {
      Envelope.write(key, value, attempt.sideOutput(output.name()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The values of a side output, with one partition for each of a plan's tiles.
   *
   * @param receipts by tile; a tile that owns no point has none
   */
  public static <V extends Serializable> Exchange<V> read(
      RunContext context,
      Staging staging,
      int tiles,
      Map<Integer, TileReceipt> receipts,
      SideOutput<V> output) {
    Shared<SerializableConfiguration> hadoop = context.cluster.sharedHadoop();
    String name = output.name();
    Shared<HashMap<Integer, TileReceipt>> shared =
        new Shared<>(context.cluster, new HashMap<>(receipts));
    return new Exchange<>(
        context,
        context
            .cluster
            .numbers(tiles)
            .flatMap(
                tile -> {
                  TileReceipt receipt = shared.get().get(tile);
                  if (receipt == null || !receipt.sideOutputBytes.containsKey(name)) {
                    return Collections.emptyIterator();
                  }
                  try (InputStream file =
                      staging.openSideOutput(hadoop.get().value(), receipt, name)) {
                    return Envelope.readAll(file, receipt.sideOutputBytes.get(name), tile)
                        .iterator();
                  }
                }));
  }
}
