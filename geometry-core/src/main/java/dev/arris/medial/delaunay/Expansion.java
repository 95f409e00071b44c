package dev.arris.medial.delaunay;

import java.util.Arrays;

/**
 * A reusable exact number: a sum of doubles that do not overlap, smallest first and none zero
 * (Shewchuk, <i>Adaptive Precision Floating-Point Arithmetic</i>). It is exact while no product
 * overflows or underflows, which {@link Vertices} ensures. Its buffers only grow.
 */
final class Expansion {
  /** Dekker's factor, which splits a double into two halves of 26 bits. */
  private static final double SPLITTER = 0x1p27 + 1;

  private double[] terms = new double[16];
  private double[] spare = new double[16];
  private double[] scaled = new double[16];
  private int size;

  Expansion clear() {
    size = 0;
    return this;
  }

  void setDifference(double a, double b) {
    double sum = a - b;
    size = append(terms, append(terms, 0, roundoff(a, -b, sum)), sum);
  }

  /** Adds {@code sign * a * b}, where the sign is 1 or -1 and neither factor is this number. */
  Expansion addProduct(int sign, Expansion a, Expansion b) {
    Expansion longer = a.size >= b.size ? a : b;
    Expansion shorter = a.size >= b.size ? b : a;
    for (int i = 0; i < shorter.size; i++) {
      addScaled(scale(longer, sign * shorter.terms[i]));
    }
    return this;
  }

  int sign() {
    return size == 0 ? 0 : terms[size - 1] > 0 ? 1 : -1;
  }

  /** The value, to within a few roundings. */
  double estimate() {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += terms[i];
    }
    return sum;
  }

  /** Puts a product into {@link #scaled} and returns its length. */
  private int scale(Expansion number, double factor) {
    if (scaled.length < 2 * number.size + 1) {
      scaled = new double[4 * number.size];
    }
    double factorHigh = highHalf(factor);
    double factorLow = factor - factorHigh;
    int length = 0;
    double carry = 0;
    for (int i = 0; i < number.size; i++) {
      double term = number.terms[i];
      double high = highHalf(term);
      double low = term - high;
      double product = term * factor;
      double lost =
          low * factorLow - (product - high * factorHigh - low * factorHigh - high * factorLow);
      double sum = carry + lost;
      length = append(scaled, length, roundoff(carry, lost, sum));
      carry = product + sum;
      length = append(scaled, length, roundoff(product, sum, carry));
    }
    return append(scaled, length, carry);
  }

  /** Merges the terms of {@link #scaled} with this number's by magnitude, carrying upward. */
  private void addScaled(int count) {
    if (spare.length <= size + count) {
      spare = new double[2 * (size + count)];
      terms = Arrays.copyOf(terms, spare.length);
    }
    int own = 0;
    int other = 0;
    int length = 0;
    double carry = 0;
    while (own < size || other < count) {
      boolean takesOwn =
          other == count || (own < size && Math.abs(terms[own]) < Math.abs(scaled[other]));
      double term = takesOwn ? terms[own++] : scaled[other++];
      double sum = carry + term;
      length = append(spare, length, roundoff(carry, term, sum));
      carry = sum;
    }
    size = append(spare, length, carry);
    double[] old = terms;
    terms = spare;
    spare = old;
  }

  private static int append(double[] to, int length, double term) {
    to[length] = term;
    return term == 0 ? length : length + 1;
  }

  /** The rounding error of {@code sum = a + b}, exactly (Knuth's two-sum). */
  private static double roundoff(double a, double b, double sum) {
    double fromB = sum - a;
    return (a - (sum - fromB)) + (b - fromB);
  }

  /** The upper 26 bits. {@code Math.fma} would do, but is very slow where hardware lacks it. */
  private static double highHalf(double value) {
    double spread = SPLITTER * value;
    return spread - (spread - value);
  }
}
