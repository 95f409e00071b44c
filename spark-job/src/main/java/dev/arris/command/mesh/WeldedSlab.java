package dev.arris.command.mesh;

import dev.arris.operator.Emitter;
import dev.arris.operator.Message;
import dev.arris.surface.mesh.Weld;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One slab of a mesh's vertices: each position once and in order, and where it came from. */
final class WeldedSlab implements Serializable {
  private static final long serialVersionUID = 1;

  /** As x, y, z, x, y, z. */
  final double[] vertices;

  /** For each tile that sent vertices, the numbers that those have within this slab. */
  private final Map<Long, int[]> numbersByTile = new HashMap<>();

  /** Welds the runs of vertices that the tiles have sent. */
  WeldedSlab(List<Message<double[]>> runs) {
    Weld weld =
        new Weld(Slabs.joined(runs.stream().map(Message::value).collect(Collectors.toList())));
    vertices = weld.vertices;
    int first = 0;
    for (Message<double[]> run : runs) {
      int end = first + run.value().length / 3;
      numbersByTile.put(run.sender(), IntStream.range(first, end).map(weld::vertex).toArray());
      first = end;
    }
  }

  /** Tells each tile the numbers of its vertices in a mesh where this slab starts at a number. */
  void answer(int firstVertex, Emitter<int[]> tiles) {
    numbersByTile.forEach(
        (tile, numbers) ->
            tiles.emit(tile, IntStream.of(numbers).map(number -> firstVertex + number).toArray()));
  }
}
