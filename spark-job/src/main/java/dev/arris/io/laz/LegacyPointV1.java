package dev.arris.io.laz;

import dev.arris.io.binary.Bytes;

/** The item POINT10 in version 1, which predicts a step by the median of the last three. */
final class LegacyPointV1 extends LegacyPoint {
  private static final int MAGNITUDE_CAP = 19;

  private final IntegerDecoder stepsX;
  private final IntegerDecoder stepsY;
  private final IntegerDecoder heights;
  private final IntegerDecoder intensities;
  private final IntegerDecoder scanAngles;
  private final int[] lastStepsX = new int[3];
  private final int[] lastStepsY = new int[3];
  private int oldest;
  private int magnitude;

  LegacyPointV1(RangeDecoder in) {
    super(in);
    stepsX = new IntegerDecoder(in, Integer.SIZE, 1);
    stepsY = new IntegerDecoder(in, Integer.SIZE, MAGNITUDE_CAP + 1);
    heights = new IntegerDecoder(in, Integer.SIZE, MAGNITUDE_CAP + 1);
    intensities = new IntegerDecoder(in, Short.SIZE, 1);
    scanAngles = new IntegerDecoder(in, Byte.SIZE, 2);
  }

  @Override
  public void advance(byte[] record, int at) {
    step(record, 0, stepsX, lastStepsX, 0);
    step(record, 4, stepsY, lastStepsY, Math.min(stepsX.magnitude, MAGNITUDE_CAP));
    oldest = oldest == 2 ? 0 : oldest + 1;
    magnitude = (stepsX.magnitude + stepsY.magnitude) >> 1;
    int z = heights.next(Bytes.int32(record, 8), Math.min(magnitude, MAGNITUDE_CAP));
    Bytes.putInt32(record, 8, z);
    int changed = changes();
    if ((changed & 32) != 0) {
      Bytes.putInt16(record, INTENSITY, intensities.next(Bytes.uint16(record, INTENSITY), 0));
    }
    if ((changed & 16) != 0) {
      advanceReturns(record);
    }
    advanceRest(record, changed);
  }

  @Override
  int nextScanAngle(byte[] record) {
    return scanAngles.next(record[SCAN_ANGLE], magnitude < 3 ? 1 : 0);
  }

  private void step(byte[] record, int at, IntegerDecoder steps, int[] last, int context) {
    int median =
        Math.max(Math.min(last[0], last[1]), Math.min(Math.max(last[0], last[1]), last[2]));
    last[oldest] = steps.next(median, context);
    Bytes.putInt32(record, at, Bytes.int32(record, at) + last[oldest]);
  }
}
