package dev.arris.io.binary;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** The little-endian numbers and padded strings that records are made of. */
public final class Bytes {
  private static final VarHandle SHORT =
      MethodHandles.byteArrayViewVarHandle(short[].class, LITTLE_ENDIAN);
  private static final VarHandle INT =
      MethodHandles.byteArrayViewVarHandle(int[].class, LITTLE_ENDIAN);
  private static final VarHandle LONG =
      MethodHandles.byteArrayViewVarHandle(long[].class, LITTLE_ENDIAN);

  private Bytes() {}

  public static int uint8(byte[] bytes, int at) {
    return bytes[at] & 0xFF;
  }

  public static short int16(byte[] bytes, int at) {
    return (short) SHORT.get(bytes, at);
  }

  public static int uint16(byte[] bytes, int at) {
    return int16(bytes, at) & 0xFFFF;
  }

  public static int int32(byte[] bytes, int at) {
    return (int) INT.get(bytes, at);
  }

  public static long uint32(byte[] bytes, int at) {
    return Integer.toUnsignedLong(int32(bytes, at));
  }

  public static long int64(byte[] bytes, int at) {
    return (long) LONG.get(bytes, at);
  }

  public static double float64(byte[] bytes, int at) {
    return Double.longBitsToDouble(int64(bytes, at));
  }

  /** Stores the low 16 bits. */
  public static void putInt16(byte[] bytes, int at, int value) {
    SHORT.set(bytes, at, (short) value);
  }

  public static void putInt32(byte[] bytes, int at, int value) {
    INT.set(bytes, at, value);
  }

  public static void putInt64(byte[] bytes, int at, long value) {
    LONG.set(bytes, at, value);
  }

  public static void putFloat64(byte[] bytes, int at, double value) {
    putInt64(bytes, at, Double.doubleToRawLongBits(value));
  }

  /** The text before the first zero byte: UTF-8, or Latin-1 where it is not valid UTF-8. */
  public static String text(byte[] bytes, int at, int capacity) {
    int length = 0;
    while (length < capacity && bytes[at + length] != 0) {
      length++;
    }
    String text = new String(bytes, at, length, UTF_8);
    char replacement = 0xFFFD;
    return text.indexOf(replacement) < 0 ? text : new String(bytes, at, length, ISO_8859_1);
  }
}
