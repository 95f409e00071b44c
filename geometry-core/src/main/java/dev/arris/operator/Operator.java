package dev.arris.operator;

import java.io.Serializable;
import java.util.List;

/**
 * What a command computes. An operator is immutable and is sent to every executor.
 *
 * <p>To leave no seams, each row must be a pure function of the positions within the {@link #reach}
 * and of the answers of the {@link #globalSteps}.
 */
public interface Operator extends Serializable {
  /** The heap, in bytes, that most operators need for each point of a tile, with a heavy halo. */
  int USUAL_BYTES_PER_POINT = 600;

  /** How rows relate to the input's points. */
  enum RowKind {
    /** One row for each input point, with its position and its attributes unchanged. */
    INPUT_POINTS,
    /** One row for each input point, with its attributes, at a new position. */
    MOVED_POINTS,
    /** Any number of rows, which have no attributes. */
    NEW_POINTS
  }

  RowKind rowKind();

  /** The computed columns, in output order. They follow x, y and z. */
  List<Column> columns();

  /** The points that can influence the rows of a point. */
  Reach reach();

  /** The steps to run over all tiles before any row is computed, in order. */
  default List<GlobalStep<?, ?>> globalSteps() {
    return List.of();
  }

  /**
   * The heap, in bytes, that a tile needs for each point it owns. It sets the default tile size.
   */
  default int bytesPerPoint() {
    return USUAL_BYTES_PER_POINT;
  }

  /** Starts on a tile. Several threads may call this at once, each for a tile of its own. */
  RowSource start(Tile tile);

  /** What a tile's halo must hold: the reach of the rows, and that of every global step. */
  default Reach haloReach() {
    return globalSteps().stream().map(GlobalStep::reach).reduce(reach(), Reach::union);
  }
}
