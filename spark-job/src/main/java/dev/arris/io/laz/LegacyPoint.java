package dev.arris.io.laz;

import dev.arris.io.binary.Bytes;

/** What both versions of the first 20 bytes of point formats 0 to 5 have in common. */
abstract class LegacyPoint implements FieldDecoder {
  static final int INTENSITY = 12;
  static final int RETURNS = 14;
  static final int SCAN_ANGLE = 16;

  private static final int CLASSIFICATION = 15;
  private static final int USER_DATA = 17;
  private static final int SOURCE = 18;

  final RangeDecoder in;

  private final SymbolModel changes = new SymbolModel(64);
  private final SymbolModels returns = new SymbolModels(256, 256);
  private final SymbolModels classes = new SymbolModels(256, 256);
  private final SymbolModels userData = new SymbolModels(256, 256);
  private final IntegerDecoder sources;

  LegacyPoint(RangeDecoder in) {
    this.in = in;
    sources = new IntegerDecoder(in, Short.SIZE, 1);
  }

  /**
   * Decodes the bit mask of the changed fields. The first field in the stream has the highest bit.
   */
  final int changes() {
    return in.symbol(changes);
  }

  final void advanceReturns(byte[] record) {
    advanceByte(record, RETURNS, returns);
  }

  /** Decodes classification, scan angle, user data and point source: the mask's low four bits. */
  final void advanceRest(byte[] record, int changed) {
    if ((changed & 8) != 0) {
      advanceByte(record, CLASSIFICATION, classes);
    }
    if ((changed & 4) != 0) {
      record[SCAN_ANGLE] = (byte) nextScanAngle(record);
    }
    if ((changed & 2) != 0) {
      advanceByte(record, USER_DATA, userData);
    }
    if ((changed & 1) != 0) {
      Bytes.putInt16(record, SOURCE, sources.next(Bytes.uint16(record, SOURCE), 0));
    }
  }

  abstract int nextScanAngle(byte[] record);

  private void advanceByte(byte[] record, int at, SymbolModels byLastValue) {
    record[at] = (byte) in.symbol(byLastValue.get(Bytes.uint8(record, at)));
  }
}
