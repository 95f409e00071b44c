package dev.arris.io.laz;

import dev.arris.io.binary.ByteSource;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A chunk of point format 6 to 10: each field has a stream, which is empty if it never changes. */
final class LayeredChunk extends ChunkDecoder {
  private final @Nullable RangeDecoder[] layers;
  private int nextLayer = ChannelPoint.LAYERS;

  LayeredChunk(LazFormat format, ByteSource source, LayeredHead head) {
    super(head.firstRecord());
    layers = new RangeDecoder[format.layers];
    long position = head.layersStart();
    for (int layer = 0; layer < layers.length; layer++) {
      long end = position + head.size(layer);
      layers[layer] = end == position ? null : new RangeDecoder(source, position, end);
      position = end;
    }
    if (head.points() == 1) {
      return;
    }
    RangeDecoder first = layers[0];
    if (first == null) {
      throw RangeDecoder.pastTheEnd();
    }
    ExtendedPoint point = new ExtendedPoint(first, layers, record(), format.items().get(0).version);
    add(0, point);
    for (Item item : format.items()) {
      addLayers(point, item);
    }
  }

  private void addLayers(ExtendedPoint point, Item item) {
    switch (item.kind) {
      case RGB14:
        addLayer(point, item, 0, Color.SIZE, Color::new);
        break;
      case RGBNIR14:
        addLayer(point, item, 0, Color.SIZE, Color::new);
        addLayer(point, item, Color.SIZE, 2, in -> new Bytewise(in, 2, item.version, true));
        break;
      case WAVEPACKET14:
        addLayer(point, item, 0, item.size, WavePacket::new);
        break;
      case BYTE14:
        for (int place = 0; place < item.size; place++) {
          addLayer(point, item, place, 1, in -> new Bytewise(in, 1, item.version, false));
        }
        break;
      default:
        break;
    }
  }

  private void addLayer(
      ExtendedPoint point,
      Item item,
      int place,
      int size,
      Function<RangeDecoder, FieldDecoder> factory) {
    RangeDecoder in = layers[nextLayer++];
    if (in != null) {
      int position = item.position + place;
      byte[] first = Arrays.copyOfRange(record(), position, position + size);
      add(position, new PerChannel(point, first, item.version, () -> factory.apply(in)));
    }
  }

  @Override
  boolean isAtEnd() {
    return Arrays.stream(layers).allMatch(layer -> layer == null || layer.isAtEnd());
  }
}
