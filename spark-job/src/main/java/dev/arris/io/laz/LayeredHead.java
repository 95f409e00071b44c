package dev.arris.io.laz;

import dev.arris.io.binary.ByteSource;
import dev.arris.io.binary.Bytes;
import java.util.Arrays;

/** The head of a layered chunk: its first record, its number of points, its layers' sizes. */
final class LayeredHead {
  private final byte[] bytes;
  private final int recordLength;
  private final long layersStart;
  private final long end;

  /** Reads the chunk at {@code start}, all of whose layers must lie before {@code limit}. */
  LayeredHead(LazFormat format, ByteSource source, long start, long limit) {
    recordLength = format.recordLength;
    int length = recordLength + Integer.BYTES * (1 + format.layers);
    if (limit - start < length) {
      throw RangeDecoder.pastTheEnd();
    }
    bytes = source.read(start, length);
    layersStart = start + length;
    long position = layersStart;
    for (int layer = 0; layer < format.layers; layer++) {
      position += size(layer);
    }
    if (position > limit) {
      throw RangeDecoder.pastTheEnd();
    }
    end = position;
  }

  byte[] firstRecord() {
    return Arrays.copyOf(bytes, recordLength);
  }

  long points() {
    return Bytes.uint32(bytes, recordLength);
  }

  long size(int layer) {
    return Bytes.uint32(bytes, recordLength + Integer.BYTES * (1 + layer));
  }

  long layersStart() {
    return layersStart;
  }

  long end() {
    return end;
  }
}
