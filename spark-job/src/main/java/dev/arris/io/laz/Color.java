package dev.arris.io.laz;

import dev.arris.io.binary.Bytes;

/** RGB from item version 2 on. Green is expected to change as red did, and blue as both did. */
final class Color implements FieldDecoder {
  static final int SIZE = 6;
  static final int NOT_GRAY = 1 << SIZE;

  private static final int GREEN = 2;
  private static final int BLUE = 4;

  private final Coder in;
  private final SymbolModel changes = new SymbolModel(2 * NOT_GRAY);
  private final SymbolModels corrections = new SymbolModels(SIZE, 256);

  Color(Coder in) {
    this.in = in;
  }

  static boolean isGray(byte[] record, int at) {
    short red = Bytes.int16(record, at);
    return red == Bytes.int16(record, at + GREEN) && red == Bytes.int16(record, at + BLUE);
  }

  @Override
  public void advance(byte[] record, int at) {
    int changed = in.symbol(changes);
    int lowStep = advanceByte(record, at, 0, changed, 0);
    int highStep = advanceByte(record, at, 1, changed, 0);
    if ((changed & NOT_GRAY) == 0) {
      Bytes.putInt16(record, at + GREEN, Bytes.int16(record, at));
      Bytes.putInt16(record, at + BLUE, Bytes.int16(record, at));
      return;
    }
    for (int half = 0; half < 2; half++) {
      int redStep = half == 0 ? lowStep : highStep;
      int greenStep = advanceByte(record, at, GREEN + half, changed, redStep);
      advanceByte(record, at, BLUE + half, changed, (redStep + greenStep) / 2);
    }
  }

  /** Decodes one byte if it has changed, and returns the new value minus the old. */
  private int advanceByte(byte[] record, int at, int place, int changed, int expectedStep) {
    if ((changed & (1 << place)) == 0) {
      return 0;
    }
    int last = Bytes.uint8(record, at + place);
    int prediction = Math.max(0, Math.min(last + expectedStep, 255));
    int value = in.byteFrom(prediction, corrections.get(place));
    record[at + place] = (byte) value;
    return value - last;
  }
}
