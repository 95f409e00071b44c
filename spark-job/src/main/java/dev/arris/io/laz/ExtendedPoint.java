package dev.arris.io.laz;

import org.jspecify.annotations.Nullable;

/**
 * The item POINT14: the first 30 bytes of formats 6 to 10, with each scanner channel kept apart.
 */
final class ExtendedPoint implements FieldDecoder {
  static final int CHANNELS = 4;

  private final Coder in;
  private final @Nullable Coder[] layers;
  private final @Nullable ChannelPoint[] channels = new ChannelPoint[CHANNELS];
  private final int version;
  private ChannelPoint current;
  private int channel;
  private int announced;

  ExtendedPoint(Coder in, @Nullable Coder[] layers, byte[] first, int version) {
    this.in = in;
    this.layers = layers;
    this.version = version;
    channel = ChannelPoint.channelOf(first);
    announced = channel;
    current = new ChannelPoint(in, layers, first, channel);
    channels[channel] = current;
  }

  /**
   * The scanner channel whose models the record's other items use. Version 3 gives the true channel
   * only at the point where it changes, and 0 otherwise; version 4 fixes that.
   */
  int announcedChannel() {
    return announced;
  }

  /** The state of the channel that the next point is in. A new one starts from the last point. */
  ChannelPoint of(int nextChannel) {
    ChannelPoint state = channels[nextChannel];
    if (state == null) {
      state = new ChannelPoint(in, layers, current.point, nextChannel);
      channels[nextChannel] = state;
    }
    return state;
  }

  @Override
  public void advance(byte[] record, int at) {
    int changed = current.changes();
    announced = version == 3 ? 0 : channel;
    if ((changed & ChannelPoint.OTHER_CHANNEL) != 0) {
      channel = (channel + current.channelStep()) % CHANNELS;
      announced = channel;
      current = of(channel);
    }
    current.advance(changed);
    System.arraycopy(current.point, 0, record, at, ChannelPoint.SIZE);
  }
}
