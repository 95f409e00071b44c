package dev.arris.io.laz;

import dev.arris.io.binary.Bytes;

/** The fields that tie a point to its waveform, which all item versions code alike. */
final class WavePacket implements FieldDecoder {
  private static final int OFFSET = 1;
  private static final int SIZE = 9;
  private static final int LOCATION = 13;
  private static final int DIRECTION = 17;

  private static final int SAME_OFFSET = 0;
  private static final int NEXT_PACKET = 1;
  private static final int SHORT_STEP = 2;

  private final RangeDecoder in;
  private final SymbolModel descriptors = new SymbolModel(256);
  private final SymbolModels offsetCodes = new SymbolModels(4, 4);
  private final IntegerDecoder offsetSteps;
  private final IntegerDecoder sizes;
  private final IntegerDecoder locations;
  private final IntegerDecoder directions;
  private int offsetCode;
  private int offsetStep;

  WavePacket(RangeDecoder in) {
    this.in = in;
    offsetSteps = new IntegerDecoder(in, Integer.SIZE, 1);
    sizes = new IntegerDecoder(in, Integer.SIZE, 1);
    locations = new IntegerDecoder(in, Integer.SIZE, 1);
    directions = new IntegerDecoder(in, Integer.SIZE, 3);
  }

  @Override
  public void advance(byte[] record, int at) {
    record[at] = (byte) in.symbol(descriptors);
    long offset = nextOffset(Bytes.int64(record, at + OFFSET), Bytes.uint32(record, at + SIZE));
    Bytes.putInt64(record, at + OFFSET, offset);
    advanceInt(record, at + SIZE, sizes, 0);
    advanceInt(record, at + LOCATION, locations, 0);
    for (int axis = 0; axis < 3; axis++) {
      advanceInt(record, at + DIRECTION + Float.BYTES * axis, directions, axis);
    }
  }

  private long nextOffset(long last, long lastSize) {
    offsetCode = in.symbol(offsetCodes.get(offsetCode));
    switch (offsetCode) {
      case SAME_OFFSET:
        return last;
      case NEXT_PACKET:
        return last + lastSize;
      case SHORT_STEP:
        offsetStep = offsetSteps.next(offsetStep, 0);
        return last + offsetStep;
      default:
        return in.rawLong();
    }
  }

  private static void advanceInt(byte[] record, int at, IntegerDecoder values, int context) {
    Bytes.putInt32(record, at, values.next(Bytes.int32(record, at), context));
  }
}
