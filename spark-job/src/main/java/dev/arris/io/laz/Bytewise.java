package dev.arris.io.laz;

import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/** Fields whose bytes are each predicted by their last value: extra bytes, infrared, early RGB. */
final class Bytewise implements FieldDecoder {
  private final Coder in;
  private final int size;
  private final @Nullable SymbolModel changes;

  /** Decodes a byte, given its previous value and its index in the field. */
  private final IntBinaryOperator next;

  /** With {@code masked}, the bytes are preceded by a bit mask of those that have changed. */
  Bytewise(Coder in, int size, int version, boolean masked) {
    this.in = in;
    this.size = size;
    changes = masked ? new SymbolModel(1 << size) : null;
    if (version == 1) {
      next = in.integers(Byte.SIZE, size)::next;
    } else {
      SymbolModels steps = new SymbolModels(size, 256);
      next = (last, place) -> in.byteFrom(last, steps.get(place));
    }
  }

  @Override
  public void advance(byte[] record, int at) {
    int changed = changes == null ? -1 : in.symbol(changes);
    for (int place = 0; place < size; place++, changed >>= 1) {
      if ((changed & 1) != 0) {
        record[at + place] = (byte) next.applyAsInt(record[at + place], place);
      }
    }
  }
}
