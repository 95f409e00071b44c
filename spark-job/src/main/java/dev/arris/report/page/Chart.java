package dev.arris.report.page;

import dev.arris.report.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Draws the histogram of a measure as SVG. */
final class Chart {
  private static final int MOST_BARS = 45;
  private static final int MOST_TICKS = 6;
  private static final double WIDTH = 320;
  private static final double HEIGHT = 100;

  /** The fraction of the values that is cut off at each end of a scale with no natural limits. */
  private static final double TAIL = 0.005;

  private final Measure measure;
  private final Histogram bins;
  private final Viewport view;
  private final int first;
  private final int binsPerBar;

  Chart(Measure measure, Histogram bins, Viewport view) {
    this.measure = measure;
    this.bins = bins;
    this.view = view;
    boolean isAngle = measure.scale == Measure.Scale.SLOPE || measure.scale == Measure.Scale.ANGLE;
    int from = isAngle ? 0 : bins.quantile(TAIL);
    int to = isAngle ? Sketch.BINS - 1 : bins.quantile(1 - TAIL);
    binsPerBar = (to - from) / MOST_BARS + 1;
    int shown = MOST_BARS * binsPerBar;
    first = Math.max(0, Math.min(Sketch.BINS - shown, (from + to + 1 - shown) / 2));
  }

  /** The formatted quantile at the fraction {@code share}, to the precision of the bins. */
  String quantile(double share) {
    int bin = bins.quantile(share);
    if (measure.scale == Measure.Scale.LENGTH) {
      return bin == 0 ? "0" : Words.rounded(at(bin + 0.5), 2);
    }
    return label(at(bin + 0.5), 10 * (at(1) - at(0)));
  }

  void addTo(Html html) {
    long[] bars = new long[MOST_BARS];
    for (int bin = 0; bin < MOST_BARS * binsPerBar; bin++) {
      bars[bin / binsPerBar] += bins.counts[first + bin];
    }
    double tallest = (double) Arrays.stream(bars).max().orElseThrow();
    html.add(
        "<figure id=\"histogram-{}\"><h3>{}</h3><small>{}</small><svg viewBox=\"-16 -4 352 124\""
            + " role=\"img\" aria-label=\"Histogram of {}\"><path class=\"bars\" d=\"",
        measure.column,
        measure.title,
        measure.meaning,
        measure.title);
    double pitch = WIDTH / MOST_BARS;
    for (int bar = 0; bar < MOST_BARS; bar++) {
      if (bars[bar] > 0) {
        double top = HEIGHT - Math.max(0.8, HEIGHT * (double) bars[bar] / tallest);
        html.add("M{} {}V{}h{}V{}z", bar * pitch + 0.5, HEIGHT, top, pitch - 1, HEIGHT);
      }
    }
    html.add("\"/><path class=\"axis\" d=\"M0 {}H{}\"/>", HEIGHT, WIDTH);
    addTicks(html);
    html.add(
        "</svg><figcaption>Median <b>{}</b>; 95% below <b>{}</b></figcaption></figure>",
        quantile(0.5), quantile(0.95));
  }

  private void addTicks(Html html) {
    double least = at(first);
    double greatest = at(first + MOST_BARS * binsPerBar);
    if (measure.scale == Measure.Scale.LENGTH) {
      for (double tick : powers(least, greatest)) {
        addTick(html, tick, Words.rounded(tick, 1));
      }
      return;
    }
    double span = greatest - least;
    double step = measure.scale == Measure.Scale.HEIGHT ? Numbers.roundDown(span / 2.5) : span / 6;
    double firstTick = Math.ceil(least / step);
    for (int i = 0; i <= MOST_TICKS && (firstTick + i) * step <= greatest; i++) {
      addTick(html, (firstTick + i) * step, label((firstTick + i) * step, step));
    }
  }

  /**
   * Ticks for a logarithmic axis: 1, 2 and 5 times the powers of ten in a range, or, in a wide
   * range, as many of the powers alone as there is room for.
   */
  private static List<Double> powers(double least, double greatest) {
    double decades = Math.log10(greatest / least);
    int[] digits = decades > 2 ? new int[] {1} : new int[] {1, 2, 5};
    List<Double> ticks = new ArrayList<>();
    int last = (int) Math.floor(Math.log10(greatest));
    for (int power = last; Math.pow(10, power + 1) > least; power -= 1 + (int) (decades / 4)) {
      for (int digit : digits) {
        double tick = digit * Math.pow(10, power);
        if (tick >= least && tick <= greatest) {
          ticks.add(tick);
        }
      }
    }
    return ticks;
  }

  private void addTick(Html html, double value, String label) {
    double bin = Sketch.BINS * measure.position(value, view) - first;
    double x = WIDTH * bin / (MOST_BARS * binsPerBar);
    html.add(
        "<path class=\"axis\" d=\"M{} {}v4\"/><text x=\"{}\" y=\"{}\">{}</text>",
        x,
        HEIGHT,
        x,
        HEIGHT + 16,
        label);
  }

  private String label(double value, double step) {
    return Numbers.to(step, value).concat(measure.scale == Measure.Scale.HEIGHT ? "" : "°");
  }

  private double at(double bin) {
    return measure.at(bin / Sketch.BINS, view);
  }
}
