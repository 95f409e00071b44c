package dev.arris.io.laz;

import static dev.arris.io.laz.ChannelPoint.CLASSIFICATION;
import static dev.arris.io.laz.ChannelPoint.FLAGS;
import static dev.arris.io.laz.ChannelPoint.INTENSITY;
import static dev.arris.io.laz.ChannelPoint.RETURNS;
import static dev.arris.io.laz.ChannelPoint.SCAN_ANGLE;
import static dev.arris.io.laz.ChannelPoint.SOURCE;
import static dev.arris.io.laz.ChannelPoint.TIME;
import static dev.arris.io.laz.ChannelPoint.USER_DATA;
import static dev.arris.io.laz.ChannelPoint.Z;

import dev.arris.io.binary.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * Queues, in the encoders of the POINT14 layers, the values that an {@link ExtendedPoint} is about
 * to request from them.
 */
final class PointValues {
  /** For each layer after the first, the position of its field in a record and its size. */
  static final int[][] FIELDS = {
    {Z, 4},
    {CLASSIFICATION, 1},
    {FLAGS, 1},
    {INTENSITY, 2},
    {SCAN_ANGLE, 2},
    {USER_DATA, 1},
    {SOURCE, 2},
    {TIME, 8}
  };

  private final ExtendedPoint point;
  private final RangeEncoder first;
  private final @Nullable RangeEncoder[] layers;

  PointValues(ExtendedPoint point, RangeEncoder first, @Nullable RangeEncoder[] layers) {
    this.point = point;
    this.first = first;
    this.layers = layers;
  }

  /** Queues the values that turn {@code record} into {@code next}. */
  void enqueue(byte[] record, byte[] next) {
    int channel = ChannelPoint.channelOf(next);
    int channelStep = (channel - ChannelPoint.channelOf(record)) & (ExtendedPoint.CHANNELS - 1);
    ChannelPoint state = point.of(channel);
    byte[] last = state.point;
    boolean isNewTime = Bytes.int64(next, TIME) != Bytes.int64(last, TIME);
    boolean isNewAngle = Bytes.int16(next, SCAN_ANGLE) != Bytes.int16(last, SCAN_ANGLE);
    boolean isNewSource = Bytes.int16(next, SOURCE) != Bytes.int16(last, SOURCE);
    boolean isNewCount = (next[RETURNS] >> 4) != (last[RETURNS] >> 4);
    int returnStep = (next[RETURNS] - last[RETURNS]) & 15;
    int returnCode = returnStep < 2 ? returnStep : returnStep == 15 ? 2 : 3;
    first.enqueue(
        returnCode
            | (isNewCount ? ChannelPoint.NEW_RETURNS : 0)
            | (isNewAngle ? ChannelPoint.NEW_SCAN_ANGLE : 0)
            | (isNewTime ? ChannelPoint.NEW_TIME : 0)
            | (isNewSource ? ChannelPoint.NEW_SOURCE : 0)
            | (channelStep != 0 ? ChannelPoint.OTHER_CHANNEL : 0));
    enqueueIf(channelStep != 0, 0, channelStep - 1);
    enqueueIf(isNewCount, 0, Bytes.uint8(next, RETURNS) >> 4);
    enqueueIf(returnCode == 3, 0, isNewTime ? next[RETURNS] & 15 : returnStep - 2);
    first.enqueue(Bytes.int32(next, 0) - Bytes.int32(last, 0));
    first.enqueue(Bytes.int32(next, 4) - Bytes.int32(last, 4));
    enqueueIf(true, 1, Bytes.int32(next, Z));
    enqueueIf(true, 2, Bytes.uint8(next, CLASSIFICATION));
    enqueueIf(true, 3, ChannelPoint.flagSymbol(next));
    enqueueIf(true, 4, Bytes.uint16(next, INTENSITY));
    enqueueIf(isNewAngle, 5, Bytes.int16(next, SCAN_ANGLE));
    enqueueIf(true, 6, Bytes.uint8(next, USER_DATA));
    enqueueIf(isNewSource, 7, Bytes.int16(next, SOURCE));
    RangeEncoder timeLayer = layers[8];
    if (isNewTime && timeLayer != null && state.times != null) {
      enqueueTime(state.times, Bytes.int64(next, TIME), timeLayer);
    }
  }

  private void enqueueIf(boolean isCoded, int layer, int value) {
    RangeEncoder out = layers[layer];
    if (isCoded && out != null) {
      out.enqueue(value);
    }
  }

  /** Continues the first time sequence that is within a 32-bit step, or else starts a new one. */
  private static void enqueueTime(GpsTime times, long time, RangeEncoder out) {
    int jump = 0;
    while (jump < GpsTime.SEQUENCES && !times.sequence(jump).isNear(time)) {
      jump++;
    }
    if (jump > 0) {
      int leave = times.sequence(0).usualStep == 0 ? 1 : GpsTime.MULTIPLES;
      out.enqueue(leave + jump % GpsTime.SEQUENCES);
    }
    if (jump == GpsTime.SEQUENCES) {
      out.enqueue((int) (time >>> Integer.SIZE));
      out.enqueue((int) time);
      return;
    }
    TimeSequence sequence = times.sequence(jump);
    int step = (int) (time - sequence.time);
    out.enqueue(sequence.usualStep == 0 ? 0 : GpsTime.codeOf((double) step / sequence.usualStep));
    out.enqueue(step);
  }
}
