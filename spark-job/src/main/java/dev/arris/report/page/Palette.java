package dev.arris.report.page;

import java.util.List;

/** The report's colors, as 0xRRGGBB. */
final class Palette {
  static final int PAPER = 0xffffff;
  static final int NO_VALUE = 0x8a8f98;

  /** The color ramp for lengths, from small to large. */
  static final List<Integer> LENGTHS =
      List.of(0xfdf5d3, 0xfbd27a, 0xf28e4f, 0xcf4560, 0x82206f, 0x2f0f52);

  /** The color ramp for heights, from low to high. */
  static final List<Integer> HEIGHTS =
      List.of(0x7fb2c9, 0xa9d3b4, 0xeee8aa, 0xe0a263, 0xb05a3c, 0x6e2f2a);

  /** The legend entry of each class. A class's code is its index here plus one. */
  static final List<Key> CLASSES =
      List.of(
          new Key("flat", 0xd4d4d4, "a plane"),
          new Key("edge", 0xd7191c, "two surfaces meet"),
          new Key("corner", 0x000000, "three or more meet"),
          new Key("ridge", 0xe6b76a, "curved one way"),
          new Key("bowl", 0x9cc7dc, "curved like a bowl or dome"),
          new Key("saddle", 0xb79cc9, "curved both up and down"),
          new Key("boundary", 0x2c56c9, "the rim of the scan or a hole"),
          new Key("scatter", 0x3c9a4b, "a volume, such as foliage"),
          new Key("line", 0xffe100, "a curve, such as a wire"),
          new Key("isolated", 0xff00ff, "too few neighbors"),
          new Key("smooth", 0xd4d4d4, "one surface"),
          new Key("smooth_with_outliers", 0xe6b76a, "one surface, strays nearby"),
          new Key("two_surfaces", 0xd7191c, "near an edge"),
          new Key("three_surfaces", 0x000000, "near a corner"),
          new Key("on_crease", 0x2c56c9, "on an edge or corner"),
          new Key("none", 0x3c9a4b, "on no surface"),
          new Key("surface", 0xd4d4d4, "on a smooth part"));

  private Palette() {}

  /** A line of a legend. */
  static final class Key {
    final String label;
    final int color;
    final String meaning;

    private Key(String label, int color, String meaning) {
      this.label = label;
      this.color = color;
      this.meaning = meaning;
    }
  }

  /** The code of a class label; 0 for a label that has no color of its own. */
  static int codeOf(String label) {
    int code = CLASSES.size();
    while (code > 0 && !CLASSES.get(code - 1).label.equals(label)) {
      code--;
    }
    return code;
  }

  static Key keyOf(int code) {
    return code == 0 ? new Key("no value", NO_VALUE, "") : CLASSES.get(code - 1);
  }

  /** The color at a position from 0 to 1 along a ramp. */
  static int along(List<Integer> ramp, double position) {
    double at = Math.max(0, Math.min(1, position)) * (ramp.size() - 1);
    int stop = Math.min(ramp.size() - 2, (int) at);
    return mix(ramp.get(stop), ramp.get(stop + 1), at - stop);
  }

  /** Interpolates linearly from {@code color} to {@code other} by the fraction {@code share}. */
  static int mix(int color, int other, double share) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += Byte.SIZE) {
      double channel = (1 - share) * (color >> shift & 0xFF) + share * (other >> shift & 0xFF);
      mixed |= (int) Math.round(channel) << shift;
    }
    return mixed;
  }

  static String css(int color) {
    return "#".concat(Integer.toHexString(color | 1 << 24).substring(1));
  }
}
