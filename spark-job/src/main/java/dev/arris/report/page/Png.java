package dev.arris.report.page;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** A minimal PNG encoder. ImageIO would load the desktop's libraries, which a driver may lack. */
final class Png {
  private static final long SIGNATURE = 0x89504e470d0a1a0aL;
  private static final byte INDEXED = 3;
  private static final byte TRUE_COLOR = 2;

  private final int width;
  private final int height;
  private final int[] palette;

  /** The scanlines. Each starts with the filter type 0, for none. */
  private final byte[] lines;

  private int at;
  private int across;

  /** Pixels are indices into the palette, or 0xRRGGBB colors if the palette is empty. */
  Png(int width, int height, int... palette) {
    this.width = width;
    this.height = height;
    this.palette = palette;
    lines = new byte[height * (1 + width * (palette.length == 0 ? 3 : 1))];
  }

  /** Adds the next pixel, from the top left. */
  void add(int pixel) {
    if (across-- == 0) {
      across = width - 1;
      at++;
    }
    if (palette.length == 0) {
      lines[at++] = (byte) (pixel >> 16);
      lines[at++] = (byte) (pixel >> 8);
    }
    lines[at++] = (byte) pixel;
  }

  byte[] bytes() {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(SIGNATURE).array());
    ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height).put((byte) Byte.SIZE);
    chunk(file, "IHDR", header.put(palette.length == 0 ? TRUE_COLOR : INDEXED).array());
    if (palette.length > 0) {
      chunk(file, "PLTE", colors(palette));
    }
    chunk(file, "IDAT", deflated());
    chunk(file, "IEND", new byte[0]);
    return file.toByteArray();
  }

  /** Red, green and blue of each color. */
  static byte[] colors(int[] palette) {
    ByteBuffer colors = ByteBuffer.allocate(3 * palette.length);
    for (int color : palette) {
      colors.put((byte) (color >> 16)).putShort((short) color);
    }
    return colors.array();
  }

  private byte[] deflated() {
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    deflater.setInput(lines);
    deflater.finish();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 16];
    while (!deflater.finished()) {
      out.write(buffer, 0, deflater.deflate(buffer));
    }
    deflater.end();
    return out.toByteArray();
  }

  private static void chunk(ByteArrayOutputStream file, String type, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(12 + data.length).putInt(data.length);
    chunk.put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
    CRC32 check = new CRC32();
    check.update(chunk.array(), 4, 4 + data.length);
    file.writeBytes(chunk.putInt((int) check.getValue()).array());
  }
}
