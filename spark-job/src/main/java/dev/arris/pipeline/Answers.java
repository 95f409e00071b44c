package dev.arris.pipeline;

import dev.arris.operator.GlobalStep;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaRDD;

/** The results of an {@link Exchange}, sent to the tiles for a later pass to read. */
@SuppressWarnings("UnusedTypeParameter") // It says what the tiles will unpack.
public final class Answers<A extends Serializable> {
  /** One partition for each tile, with all that the tile gets. */
  final JavaRDD<Envelope> byTile;

  /** Takes one partition for each tile. Partition 0 also holds the answers for every tile. */
  Answers(Cluster cluster, JavaRDD<Envelope> sent) {
    List<Envelope> common =
        sent.filter(envelope -> envelope.key == GlobalStep.EVERY_TILE)
            .collectPartitions(new int[] {0})[0];
    Shared<Envelope[]> forEveryTile = new Shared<>(cluster, common.toArray(new Envelope[0]));
    byTile =
        sent.filter(envelope -> envelope.key != GlobalStep.EVERY_TILE)
            .mapPartitions(
                own -> {
                  List<Envelope> all = new ArrayList<>(List.of(forEveryTile.get()));
                  own.forEachRemaining(all::add);
                  return all.iterator();
                });
  }

  /** Unpacks the answers that one tile got, by the key that gave each. */
  static <A> SortedMap<Long, A> open(Iterator<Envelope> inbox) {
    SortedMap<Long, A> answers = new TreeMap<>();
    inbox.forEachRemaining(
        envelope -> {
          if (answers.put(envelope.sender, envelope.<A>open().value()) != null) {
            throw new IllegalStateException(
                "the key " + envelope.sender + " answered a tile twice");
          }
        });
    return answers;
  }
}
