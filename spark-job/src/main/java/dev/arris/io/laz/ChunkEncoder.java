package dev.arris.io.laz;

import dev.arris.io.binary.Bytes;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Compresses one chunk of point format 6, 7 or 8. It queues each record's values in {@link
 * RangeEncoder}s, runs the decoder's own prediction code on those, and checks that the record comes
 * out.
 */
final class ChunkEncoder {
  /** The bytes of a color in the order in which they are coded; the first two are red. */
  private static final int[] COLOR_ORDER = {0, 1, 2, 4, 3, 5};

  private final byte[] records;
  private final int count;
  private final byte[] record;
  private final byte[] next;

  /** For each byte of a record, the bits that are not the same throughout the chunk. */
  private final byte[] varying;

  private final List<@Nullable RangeEncoder> layers = new ArrayList<>();
  private final List<Runnable> fields = new ArrayList<>();
  private final ExtendedPoint point;

  /** Prepares to encode the first {@code count} records, at least one. */
  ChunkEncoder(LazFormat format, byte[] records, int count) {
    this.records = records;
    this.count = count;
    record = Arrays.copyOf(records, format.recordLength);
    next = new byte[record.length];
    varying = new byte[record.length];
    for (int at = 0; at < count * record.length; at += record.length) {
      for (int place = 0; place < record.length; place++) {
        varying[place] = (byte) (varying[place] | (records[at + place] ^ record[place]));
      }
    }
    RangeEncoder first = new RangeEncoder();
    layers.add(first);
    for (int[] field : PointValues.FIELDS) {
      addLayer(field[0], field[1]);
    }
    @Nullable RangeEncoder[] own = layers.toArray(new RangeEncoder[0]);
    point = new ExtendedPoint(first, own, record, LazFormat.WRITTEN_VERSION);
    PointValues values = new PointValues(point, first, own);
    fields.add(() -> values.enqueue(record, next));
    fields.add(() -> point.advance(record, 0));
    for (Item item : format.items()) {
      if (item.kind == Item.Kind.BYTE14) {
        addExtraBytes(item.position, item.size);
      } else if (item.kind != Item.Kind.POINT14) {
        addColor(item.position);
      }
      if (item.kind == Item.Kind.RGBNIR14) {
        addInfrared(item.position + Color.SIZE);
      }
    }
  }

  /** Returns the chunk: the first record, the point count, the layers' sizes and the layers. */
  byte[] encode() {
    for (int at = next.length; at < count * next.length; at += next.length) {
      System.arraycopy(records, at, next, 0, next.length);
      fields.forEach(Runnable::run);
      if (!Arrays.equals(record, next)) {
        throw new IllegalStateException("LAZ would not give back record " + at / next.length);
      }
    }
    byte[] sizes = new byte[Integer.BYTES * (1 + layers.size())];
    Bytes.putInt32(sizes, 0, count);
    List<byte[]> bodies = new ArrayList<>();
    for (RangeEncoder layer : layers) {
      byte[] body = layer == null ? new byte[0] : layer.close();
      bodies.add(body);
      Bytes.putInt32(sizes, Integer.BYTES * bodies.size(), body.length);
    }
    ByteArrayOutputStream chunk = new ByteArrayOutputStream();
    chunk.write(records, 0, record.length);
    chunk.writeBytes(sizes);
    bodies.forEach(chunk::writeBytes);
    return chunk.toByteArray();
  }

  /**
   * Adds a field's layer, which is null if the field never changes. As in LASzip, z always has one.
   */
  private @Nullable RangeEncoder addLayer(int position, int size) {
    boolean varies = IntStream.range(position, position + size).anyMatch(at -> varying[at] != 0);
    RangeEncoder layer = varies || position == ChannelPoint.Z ? new RangeEncoder() : null;
    layers.add(layer);
    return layer;
  }

  private void addField(int position, int size, Supplier<FieldDecoder> factory) {
    byte[] first = Arrays.copyOfRange(record, position, position + size);
    PerChannel field = new PerChannel(point, first, LazFormat.WRITTEN_VERSION, factory);
    fields.add(() -> field.advance(record, position));
  }

  private void addColor(int position) {
    RangeEncoder out = addLayer(position, Color.SIZE);
    if (out != null) {
      addField(
          position, Color.SIZE, () -> withQueuedValues(new Color(out), out, position, COLOR_ORDER));
    }
  }

  private void addInfrared(int position) {
    RangeEncoder out = addLayer(position, Short.BYTES);
    if (out != null) {
      addField(
          position,
          Short.BYTES,
          () ->
              withQueuedValues(
                  new Bytewise(out, Short.BYTES, LazFormat.WRITTEN_VERSION, true),
                  out,
                  position,
                  0,
                  1));
    }
  }

  /**
   * Wraps a field's decoder so that its values are queued first: the mask of changed bytes, and
   * then those bytes.
   */
  private FieldDecoder withQueuedValues(
      FieldDecoder field, RangeEncoder out, int position, int... order) {
    return (last, at) -> {
      int changed = 0;
      for (int place : order) {
        changed |= last[at + place] == next[position + place] ? 0 : 1 << place;
      }
      boolean isColor = order.length == Color.SIZE;
      boolean isGray = isColor && Color.isGray(next, position);
      out.enqueue(isColor && !isGray ? changed | Color.NOT_GRAY : changed);
      for (int i = 0; i < (isGray ? Short.BYTES : order.length); i++) {
        if ((changed & (1 << order[i])) != 0) {
          out.enqueue(next[position + order[i]]);
        }
      }
      field.advance(last, at);
    };
  }

  /**
   * Adds the extra bytes. Each has its own layer, but all switch channel together, so they form one
   * field here.
   */
  private void addExtraBytes(int position, int size) {
    List<RangeEncoder> streams = new ArrayList<>();
    int[] places = new int[size];
    for (int place = 0; place < size; place++) {
      RangeEncoder out = addLayer(position + place, 1);
      if (out != null) {
        places[streams.size()] = place;
        streams.add(out);
      }
    }
    RangeEncoder[] outs = streams.toArray(new RangeEncoder[0]);
    addField(
        position,
        size,
        () -> {
          Bytewise[] bytes = new Bytewise[outs.length];
          Arrays.setAll(bytes, i -> new Bytewise(outs[i], 1, LazFormat.WRITTEN_VERSION, false));
          return (last, at) -> {
            for (int i = 0; i < outs.length; i++) {
              outs[i].enqueue(next[position + places[i]]);
              bytes[i].advance(last, at + places[i]);
            }
          };
        });
  }
}
