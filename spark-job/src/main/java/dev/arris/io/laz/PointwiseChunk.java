package dev.arris.io.laz;

import dev.arris.io.binary.ByteSource;
import dev.arris.io.binary.Bytes;

/** A chunk of point format 0 to 5: one stream holds the items of each record in turn. */
final class PointwiseChunk extends ChunkDecoder {
  private final RangeDecoder in;

  /** The chunk at {@code start}, which may use the bytes before {@code limit}. */
  PointwiseChunk(LazFormat format, ByteSource source, long start, long limit) {
    super(firstRecord(format, source, start, limit));
    in = new RangeDecoder(source, start + format.recordLength, limit);
    for (Item item : format.items()) {
      add(item.position, decoderOf(item));
    }
  }

  private static byte[] firstRecord(LazFormat format, ByteSource source, long start, long limit) {
    if (limit - start < format.recordLength) {
      throw RangeDecoder.pastTheEnd();
    }
    return source.read(start, format.recordLength);
  }

  private FieldDecoder decoderOf(Item item) {
    boolean early = item.version == 1;
    switch (item.kind) {
      case POINT10:
        return early ? new LegacyPointV1(in) : new LegacyPointV2(in);
      case GPSTIME11:
        return early
            ? new GpsTimeV1(in)
            : new GpsTime(in, Bytes.int64(record(), item.position), true);
      case RGB12:
        return early ? new Bytewise(in, item.size, item.version, true) : new Color(in);
      case WAVEPACKET13:
        return new WavePacket(in);
      default:
        return new Bytewise(in, item.size, item.version, false);
    }
  }

  /**
   * Decodes until the chunk has given {@code most} records or its bytes run out, and returns the
   * number given. The last bytes may decode to a few spurious records.
   */
  long skipTo(long most) {
    try {
      while (decoded() < most) {
        next();
      }
      return most;
    } catch (LazException e) {
      return decoded();
    }
  }

  /** The position in the file after the records that have been read. */
  long position() {
    return in.position();
  }

  /** Whether the chunk could end after the records that have been read. */
  boolean isClosed() {
    return in.isClosed();
  }

  @Override
  boolean isAtEnd() {
    return in.isAtEnd();
  }
}
