package dev.arris.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigInteger;

/**
 * Parses decimal numbers in bytes to the nearest double, with no allocation for usual numbers.
 *
 * <p>Up to 18 digits are multiplied by the top 64 bits of the power of ten, as in the method of
 * Eisel and Lemire. Where the bits cut off could change the rounding, the JDK decides.
 */
public final class Decimals {
  private static final int MAX_DIGITS = 18;
  private static final int MAX_POWER = 64;
  private static final int MAX_EXACT_POWER = 22;
  private static final int EXPONENT_CAP = 1_000_000;
  private static final double[] EXACT_POWERS = new double[MAX_EXACT_POWER + 1];

  /**
   * Truncated powers of ten: 10^(i - MAX_POWER) is about {@code MANTISSAS[i]} * 2^{@code
   * SHIFTS[i]}.
   */
  private static final long[] MANTISSAS = new long[2 * MAX_POWER + 1];

  private static final int[] SHIFTS = new int[2 * MAX_POWER + 1];

  static {
    for (int power = 0; power <= MAX_EXACT_POWER; power++) {
      EXACT_POWERS[power] = BigInteger.TEN.pow(power).doubleValue();
    }
    int fractionBits = 512;
    BigInteger one = BigInteger.ONE.shiftLeft(fractionBits);
    for (int power = -MAX_POWER; power <= MAX_POWER; power++) {
      BigInteger ten = BigInteger.TEN.pow(Math.abs(power));
      BigInteger scaled = power < 0 ? one.divide(ten) : one.multiply(ten);
      int cut = scaled.bitLength() - Long.SIZE;
      MANTISSAS[power + MAX_POWER] = scaled.shiftRight(cut).longValue();
      SHIFTS[power + MAX_POWER] = cut - fractionBits;
    }
  }

  private Decimals() {}

  /** The number from {@code start} to {@code end}, or NaN if that is not a decimal number. */
  public static double parse(byte[] text, int start, int end) {
    return parse(text, start, end, '.');
  }

  /** The number from {@code start} to {@code end} with {@code mark} as its decimal mark, or NaN. */
  static double parse(byte[] text, int start, int end, char mark) {
    int at = start;
    boolean negative = at < end && text[at] == '-';
    if (negative || (at < end && text[at] == '+')) {
      at++;
    }
    int first = at;
    int point = -1;
    long digits = 0;
    int significant = 0;
    boolean inexact = false;
    int power = 0;
    for (; at < end; at++) {
      int digit = text[at] - '0';
      if (digit < 0 || digit > 9) {
        if (text[at] != mark || point >= 0) {
          break;
        }
        point = at;
      } else if (significant < MAX_DIGITS) {
        digits = 10 * digits + digit;
        significant += digits == 0 ? 0 : 1;
      } else {
        inexact |= digit != 0;
        power++;
      }
    }
    if (at - first == (point < 0 ? 0 : 1)) {
      return Double.NaN;
    }
    power -= point < 0 ? 0 : at - point - 1;
    if (at < end) {
      int exponent = exponent(text, at, end);
      if (exponent == Integer.MIN_VALUE) {
        return Double.NaN;
      }
      power += exponent;
    }
    double value = scale(digits, power);
    if (Double.isNaN(value) || (inexact && value != scale(digits + 1, power))) {
      return Double.parseDouble(
          new String(text, start, end - start, ISO_8859_1).replace(mark, '.'));
    }
    return negative ? -value : value;
  }

  /**
   * The value of an exponent such as {@code e-07}, or {@link Integer#MIN_VALUE} if it is not one.
   */
  private static int exponent(byte[] text, int start, int end) {
    int at = start + 1;
    boolean negative = at < end && text[at] == '-';
    if (negative || (at < end && text[at] == '+')) {
      at++;
    }
    if (at == end || (text[start] != 'e' && text[start] != 'E')) {
      return Integer.MIN_VALUE;
    }
    int value = 0;
    for (; at < end; at++) {
      if (text[at] < '0' || text[at] > '9') {
        return Integer.MIN_VALUE;
      }
      value = Math.min(EXPONENT_CAP, 10 * value + text[at] - '0');
    }
    return negative ? -value : value;
  }

  /** The double nearest to digits times ten to the power, or NaN if that takes more precision. */
  private static double scale(long digits, int power) {
    if (digits < 1L << 53 && Math.abs(power) <= MAX_EXACT_POWER) {
      double exact = (double) digits;
      return power < 0 ? exact / EXACT_POWERS[-power] : exact * EXACT_POWERS[power];
    }
    if (digits == 0 || Math.abs(power) > MAX_POWER) {
      return Double.NaN;
    }
    int lead = Long.numberOfLeadingZeros(digits);
    long factor = digits << lead;
    long mantissa = MANTISSAS[power + MAX_POWER];
    // The high word of the unsigned product of two numbers whose top bits are set. The exact
    // product exceeds it by less than 2.
    long high = Math.multiplyHigh(factor, mantissa) + factor + mantissa;
    int dropped = high < 0 ? 11 : 10;
    long half = 1L << (dropped - 1);
    long rest = high & (2 * half - 1);
    if (rest == half || rest == half - 1) {
      return Double.NaN;
    }
    long rounded = (high >>> dropped) + (rest > half ? 1 : 0);
    int twos = SHIFTS[power + MAX_POWER] + Long.SIZE + dropped - lead;
    return (double) rounded * Double.longBitsToDouble((long) (twos + Double.MAX_EXPONENT) << 52);
  }
}
