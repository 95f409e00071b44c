package dev.arris.io.laz;

import dev.arris.io.binary.Bytes;
import java.util.Arrays;

/** GPS time from item version 2 on, which follows four interleaved sequences of times. */
final class GpsTime implements FieldDecoder {
  static final int SEQUENCES = 4;
  private static final int GREATEST_MULTIPLE = 500;
  private static final int LEAST_MULTIPLE = -10;

  /** Codes 0 to 500 are those multiples of the usual step, and the next ten are -1 to -10. */
  static final int MULTIPLES = GREATEST_MULTIPLE - LEAST_MULTIPLE + 1;

  private final Coder in;
  private final int unchangedCodes;
  private final SymbolModel firstCodes;
  private final SymbolModel codes;
  private final IntegerCoder steps;
  private final TimeSequence[] sequences = new TimeSequence[SEQUENCES];
  private int current;
  private int newest;

  /**
   * Starts from the bits of the first time.
   *
   * @param mayRepeat whether there is a code for an unchanged time; POINT14 has its own flag for
   *     that
   */
  GpsTime(Coder in, long first, boolean mayRepeat) {
    this.in = in;
    unchangedCodes = mayRepeat ? 1 : 0;
    firstCodes = new SymbolModel(unchangedCodes + 1 + SEQUENCES);
    codes = new SymbolModel(MULTIPLES + unchangedCodes + SEQUENCES);
    steps = in.integers(Integer.SIZE, 9);
    Arrays.setAll(sequences, i -> new TimeSequence());
    sequences[0].time = first;
  }

  /** The sequence {@code jump} places after the current one, cyclically. */
  TimeSequence sequence(int jump) {
    return sequences[(current + jump) % SEQUENCES];
  }

  /** The code of the multiple that is nearest to a ratio of steps. */
  static int codeOf(double ratio) {
    int multiple = (int) Math.round(Math.max(LEAST_MULTIPLE, Math.min(ratio, GREATEST_MULTIPLE)));
    return multiple >= 0 ? multiple : GREATEST_MULTIPLE - multiple;
  }

  @Override
  public void advance(byte[] record, int at) {
    int jump = decode(sequences[current]);
    while (jump > 0) {
      current = (current + jump) % SEQUENCES;
      jump = decode(sequences[current]);
    }
    if (jump == 0) {
      long high = steps.next((int) (sequences[current].time >>> Integer.SIZE), 8);
      long low = Integer.toUnsignedLong(in.rawBits(Integer.SIZE));
      newest = (newest + 1) % SEQUENCES;
      current = newest;
      sequences[current].restart((high << Integer.SIZE) | low);
    }
    Bytes.putInt64(record, at, sequences[current].time);
  }

  /**
   * Decodes one code. Returns a negative number if the time is in this sequence, 0 if it starts a
   * new one, or else the jump to the sequence that it continues.
   */
  private int decode(TimeSequence sequence) {
    if (sequence.usualStep == 0) {
      int code = in.symbol(firstCodes) - unchangedCodes;
      if (code == 0) {
        sequence.usualStep = steps.next(0, 0);
        sequence.addUsualStep(sequence.usualStep);
      }
      return code - 1;
    }
    int code = in.symbol(codes);
    if (code < MULTIPLES) {
      addMultiple(sequence, code <= GREATEST_MULTIPLE ? code : GREATEST_MULTIPLE - code);
    }
    return code - MULTIPLES - unchangedCodes;
  }

  private void addMultiple(TimeSequence sequence, int multiple) {
    int step = steps.next(multiple * sequence.usualStep, context(multiple));
    if (multiple == 1) {
      sequence.addUsualStep(step);
    } else if (multiple == 0 || multiple == GREATEST_MULTIPLE || multiple == LEAST_MULTIPLE) {
      sequence.addOddStep(step);
    } else {
      sequence.time += step;
    }
  }

  private static int context(int multiple) {
    if (multiple > 0) {
      return multiple == 1 ? 1 : multiple < 10 ? 2 : multiple < GREATEST_MULTIPLE ? 3 : 4;
    }
    return multiple == 0 ? 7 : multiple > LEAST_MULTIPLE ? 5 : 6;
  }
}
