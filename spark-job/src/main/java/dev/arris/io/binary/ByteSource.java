package dev.arris.io.binary;

/** Bytes that can be read at any 64-bit position. Reads in order are the cheapest. */
public interface ByteSource {
  /** Reads exactly {@code count} bytes, which must exist. */
  void read(long position, byte[] into, int offset, int count);

  /** Reads exactly {@code count} bytes, which must exist, into a new array. */
  default byte[] read(long position, int count) {
    byte[] bytes = new byte[count];
    read(position, bytes, 0, count);
    return bytes;
  }
}
