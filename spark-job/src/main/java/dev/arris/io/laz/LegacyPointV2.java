package dev.arris.io.laz;

import dev.arris.io.binary.Bytes;

/** The item POINT10 in version 2, which predicts from the last return of the same kind. */
final class LegacyPointV2 extends LegacyPoint {
  private final Coordinates coordinates;
  private final IntegerDecoder intensities;
  private final SymbolModels scanAngleSteps = new SymbolModels(2, 256);
  private final int[] lastIntensities = new int[16];

  LegacyPointV2(RangeDecoder in) {
    super(in);
    coordinates = new Coordinates(in, in, 0);
    intensities = new IntegerDecoder(in, Short.SIZE, 4);
  }

  @Override
  public void advance(byte[] record, int at) {
    int changed = changes();
    if ((changed & 32) != 0) {
      advanceReturns(record);
    }
    int returnNumber = record[RETURNS] & 7;
    int returns = (record[RETURNS] >> 3) & 7;
    int kind = ReturnKinds.legacy(returnNumber, returns);
    if ((changed & 16) != 0) {
      lastIntensities[kind] = intensities.next(lastIntensities[kind], Math.min(kind, 3));
    }
    Bytes.putInt16(record, INTENSITY, lastIntensities[kind]);
    advanceRest(record, changed);
    coordinates.advance(record, kind, returnNumber, returns);
  }

  @Override
  int nextScanAngle(byte[] record) {
    int direction = (record[RETURNS] >> 6) & 1;
    return record[SCAN_ANGLE] + in.symbol(scanAngleSteps.get(direction));
  }
}
