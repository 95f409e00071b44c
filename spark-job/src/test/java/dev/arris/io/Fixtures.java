package dev.arris.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** The LAZ files that {@code src/test/python/laz_fixtures.py} makes, and ways to alter files. */
final class Fixtures {
  private Fixtures() {}

  static byte[] bytes(String resource) {
    try (InputStream in = Fixtures.class.getResourceAsStream(resource)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The lines of a table of digests, each as a file's name and the rest. */
  static Stream<String[]> table(String resource) {
    return new String(bytes(resource), UTF_8).lines().map(line -> line.split("\t", 2));
  }

  static Path copy(String resource, Path folder) {
    return write(folder.resolve(resource), bytes(resource));
  }

  static Path write(Path file, byte[] bytes) {
    try {
      Files.createDirectories(file.getParent());
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path write(Path file, String text) {
    return write(file, text.getBytes(UTF_8));
  }

  static byte[] gzip(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  static byte[] join(byte[] first, byte[] second) {
    return ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
  }

  /** Writes a sparse file, with {@code gap} zeros before the byte {@code at}. */
  static Path withGap(Path file, byte[] bytes, int at, long gap) throws IOException {
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      out.write(bytes, 0, at);
      out.seek(at + gap);
      out.write(bytes, at, bytes.length - at);
    }
    return file;
  }

  static ByteBuffer view(byte[] file) {
    return ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
  }

  static int pointsStart(byte[] file) {
    return view(file).getInt(96);
  }

  static int chunkTable(byte[] file) {
    return view(file).getInt(pointsStart(file));
  }

  /** Where the body of the LASzip record starts. */
  static int laszipRecord(byte[] file) {
    return new String(file, ISO_8859_1).indexOf("laszip encoded") + 52;
  }

  static byte[] withCount(byte[] file, int count) {
    view(file).putInt(file[25] < 4 ? 107 : 247, count);
    return file;
  }

  /** Points as x, y, z, x, y, z, on a grid of 0.01 near the given corner. */
  static double[] points(int count, double east, double north) {
    Random random = new Random(count);
    double[] xyz = new double[3 * count];
    for (int i = 0; i < xyz.length; i++) {
      xyz[i] = (i % 3 == 0 ? east : i % 3 == 1 ? north : 0) + random.nextInt(2000) / 100.0;
    }
    return xyz;
  }
}
