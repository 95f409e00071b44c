package dev.arris.report.page;

import dev.arris.report.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** One way to color the points: a map, its legend, and the colors for the close-up. */
final class Layer {
  /** The fraction of the pixels that a color ramp clips at each end. */
  private static final double CLIPPED = 0.02;

  private static final int TINTS = 31;
  private static final int SHADES = 8;
  private static final int LEVEL_SHADE = 2;

  /** The name by which {@code report.js} knows this layer. */
  final String kind;

  final String title;
  final String meaning;
  final Html legend = new Html();
  final int[] colors;
  final Png picture;

  private Layer(String kind, String title, String meaning, int[] colors, Png picture) {
    this.kind = kind;
    this.title = title;
    this.meaning = meaning;
    this.colors = colors;
    this.picture = picture;
  }

  /** The layers for which the result has the columns. */
  static List<Layer> all(Sketch sketch) {
    Viewport view = sketch.view;
    long[] pixels = sketch.overview.pixels();
    List<Layer> layers = new ArrayList<>();
    sketch.look.classes.ifPresent(column -> layers.add(byClass(column.name(), view, pixels)));
    if (sketch.look.hasNormals()) {
      layers.add(byNormal(view, pixels));
    }
    sketch.look.length.ifPresent(measure -> layers.add(byLength(measure, view, pixels)));
    layers.add(byHeight(view, pixels));
    return layers;
  }

  private static Layer byClass(String column, Viewport view, long[] pixels) {
    int paper = Palette.CLASSES.size() + 1;
    int[] colors = new int[paper + 1];
    Arrays.setAll(colors, code -> code == paper ? Palette.PAPER : Palette.keyOf(code).color);
    Png picture = new Png(view.width, view.height, colors);
    boolean[] isShown = new boolean[paper + 1];
    for (long pixel : pixels) {
      int code = pixel == 0 ? paper : Look.classCode(Overview.look(pixel));
      isShown[code] = true;
      picture.add(code);
    }
    Layer layer =
        new Layer("class", Report.capitalized(column), "The class of each point", colors, picture);
    for (int code = 0; code < paper; code++) {
      if (isShown[code]) {
        layer.addKey(colors[code], Palette.keyOf(code).label);
      }
    }
    return layer;
  }

  private static Layer byNormal(Viewport view, long[] pixels) {
    Png picture = new Png(view.width, view.height);
    for (long pixel : pixels) {
      picture.add(pixel == 0 ? Palette.PAPER : Look.normalColor(Overview.look(pixel)));
    }
    int[] colors = {Palette.NO_VALUE};
    Layer layer = new Layer("normal", "Normal", "The way each surface faces", colors, picture);
    layer.addKey(0x8080fc, "up");
    layer.addKey(0x80d8d8, "north");
    layer.addKey(0xd880d8, "east");
    layer.addKey(0x8028d8, "south");
    layer.addKey(0x2880d8, "west");
    layer.addKey(Palette.NO_VALUE, "no normal");
    return layer;
  }

  private static Layer byLength(Measure measure, Viewport view, long[] pixels) {
    Histogram codes = new Histogram(Look.LENGTH_CODES);
    for (long pixel : pixels) {
      int code = Look.lengthCode(Overview.look(pixel));
      if (code > 0) {
        codes.add(code);
      }
    }
    // Span at least three octaves, so that uniform noise is not drawn as if it varied widely.
    int least = Math.min(Look.LENGTH_CODES - 25, codes.quantile(CLIPPED));
    int greatest = Math.max(least + 24, codes.quantile(1 - CLIPPED));
    int[] colors = new int[Look.LENGTH_CODES];
    Arrays.setAll(
        colors,
        code -> Palette.along(Palette.LENGTHS, (code - least) / (double) (greatest - least)));
    colors[0] = Palette.NO_VALUE;
    // The palette needs an entry for the background, and takes that of the greatest code.
    int paper = colors.length - 1;
    int[] palette = colors.clone();
    palette[paper] = Palette.PAPER;
    Png picture = new Png(view.width, view.height, palette);
    for (long pixel : pixels) {
      picture.add(pixel == 0 ? paper : Math.min(paper - 1, Look.lengthCode(Overview.look(pixel))));
    }
    Layer layer = new Layer("length", measure.title, measure.meaning, colors, picture);
    if (codes.total() > 0) {
      List<String> labels = new ArrayList<>();
      for (int code : new int[] {least, (least + greatest) / 2, greatest}) {
        labels.add(Words.rounded(Look.length(code, view.spacing), 2));
      }
      layer.addRamp(Palette.LENGTHS, labels);
    }
    layer.addKey(Palette.NO_VALUE, "no value");
    return layer;
  }

  private static Layer byHeight(Viewport view, long[] pixels) {
    Histogram levels = new Histogram(Viewport.LEVELS);
    for (long pixel : pixels) {
      if (pixel != 0) {
        levels.add(Overview.level(pixel));
      }
    }
    int least = levels.quantile(CLIPPED / 4);
    int span = Math.max(TINTS, levels.quantile(1 - CLIPPED / 4) - least);
    int[] colors = new int[TINTS];
    Arrays.setAll(colors, tint -> Palette.along(Palette.HEIGHTS, tint / (TINTS - 1.0)));
    int paper = TINTS * SHADES;
    int[] palette = new int[paper + 1];
    Arrays.setAll(
        palette, i -> i == paper ? Palette.PAPER : shaded(colors[i / SHADES], i % SHADES));
    Png picture = new Png(view.width, view.height, palette);
    double slopePerLevel = view.relief / Viewport.LEVELS / view.pixel(2);
    for (int at = 0; at < pixels.length; at++) {
      int level = Overview.level(pixels[at]);
      // The light comes from the top left.
      int lit = at > view.width ? Overview.level(pixels[at - view.width - 1]) : 0;
      double fall = lit == 0 ? 0 : slopePerLevel * (lit - level);
      int shade = (int) (LEVEL_SHADE + 0.5 + (SHADES - LEVEL_SHADE) * fall / (1 + Math.abs(fall)));
      int tint = Math.max(0, Math.min(TINTS - 1, TINTS * (level - least) / span));
      picture.add(level == 0 ? paper : SHADES * tint + Math.max(0, Math.min(SHADES - 1, shade)));
    }
    Layer layer = new Layer("height", "Height", "Lit from the northwest", colors, picture);
    double low = view.heightOf(least);
    double high = view.heightOf(least + span);
    double step = (high - low) / 20;
    layer.legend.add("<data value=\"{} {}\"></data>", Double.toString(low), Double.toString(high));
    layer.addRamp(
        Palette.HEIGHTS,
        List.of(Numbers.to(step, low), Numbers.to(step, (low + high) / 2), Numbers.to(step, high)));
    return layer;
  }

  private static int shaded(int color, int shade) {
    int darker = shade - LEVEL_SHADE;
    return Palette.mix(color, darker < 0 ? Palette.PAPER : 0, 0.11 * Math.abs(darker));
  }

  private void addKey(int color, String label) {
    legend.add("<span><i style=\"background:{}\"></i>{}</span>", Palette.css(color), label);
  }

  private void addRamp(List<Integer> ramp, List<String> labels) {
    String stops = ramp.stream().map(Palette::css).collect(Collectors.joining(","));
    legend.add(
        "<span class=\"ramp\"><i style=\"background:linear-gradient(90deg,{})\"></i>", stops);
    labels.forEach(label -> legend.add("<b>{}</b>", label));
    legend.add("</span>");
  }
}
