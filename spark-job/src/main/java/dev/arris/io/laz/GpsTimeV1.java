package dev.arris.io.laz;

import dev.arris.io.binary.Bytes;

/**
 * The item GPSTIME11 in version 1, which predicts the difference between the bits of two times as a
 * multiple of the usual difference.
 */
final class GpsTimeV1 implements FieldDecoder {
  private static final int GREATEST_MULTIPLE = 509;
  private static final int WHOLE_TIME = 510;

  private final RangeDecoder in;
  private final SymbolModel firstCodes = new SymbolModel(3);
  private final SymbolModel codes = new SymbolModel(512);
  private final IntegerDecoder steps;
  private final TimeSequence sequence = new TimeSequence();

  GpsTimeV1(RangeDecoder in) {
    this.in = in;
    steps = new IntegerDecoder(in, Integer.SIZE, 6);
  }

  @Override
  public void advance(byte[] record, int at) {
    sequence.time = Bytes.int64(record, at);
    int usual = sequence.usualStep;
    int code = in.symbol(usual == 0 ? firstCodes : codes);
    if (code == (usual == 0 ? 2 : WHOLE_TIME)) {
      sequence.time = in.rawLong();
    } else if (usual == 0) {
      sequence.usualStep = code == 1 ? steps.next(0, 0) : 0;
      sequence.time += sequence.usualStep;
    } else if (code == 0) {
      sequence.addOddStep(steps.next(usual / 4, 2));
    } else if (code == 1) {
      sequence.usualStep = steps.next(usual, 1);
      sequence.addUsualStep(sequence.usualStep);
    } else if (code < GREATEST_MULTIPLE) {
      sequence.time += steps.next(code * usual, code < 10 ? 3 : code < 50 ? 4 : 5);
    } else if (code == GREATEST_MULTIPLE) {
      sequence.addOddStep(steps.next(code * usual, 5));
    }
    Bytes.putInt64(record, at, sequence.time);
  }
}
