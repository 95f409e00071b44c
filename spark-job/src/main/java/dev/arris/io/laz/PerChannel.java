package dev.arris.io.laz;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives a layered field that follows the item POINT14 its own models in each scanner channel. */
final class PerChannel implements FieldDecoder {
  private final ExtendedPoint point;
  private final Supplier<FieldDecoder> factory;
  private final int version;
  private final @Nullable FieldDecoder[] decoders = new FieldDecoder[ExtendedPoint.CHANNELS];
  private final byte[][] lastValues = new byte[ExtendedPoint.CHANNELS][];
  private int channel;

  PerChannel(ExtendedPoint point, byte[] first, int version, Supplier<FieldDecoder> factory) {
    this.point = point;
    this.factory = factory;
    this.version = version;
    channel = point.announcedChannel();
    decoders[channel] = factory.get();
    lastValues[channel] = first;
  }

  @Override
  public void advance(byte[] record, int at) {
    byte[] value = lastValues[channel];
    channel = point.announcedChannel();
    FieldDecoder decoder = decoders[channel];
    if (decoder == null) {
      decoder = factory.get();
      decoders[channel] = decoder;
      value = Arrays.copyOf(value, value.length);
      lastValues[channel] = value;
    } else if (version > 3) {
      // Version 3 skips this: on returning to a channel, it predicts from the channel that it
      // leaves.
      value = lastValues[channel];
    }
    decoder.advance(value, 0);
    System.arraycopy(value, 0, record, at, value.length);
  }
}
