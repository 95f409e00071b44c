package dev.arris.io.laz;

import dev.arris.io.binary.Bytes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The previous point of one scanner channel in the item POINT14, with the models that predict the
 * next. A field whose layer is empty keeps its value throughout the chunk.
 */
final class ChannelPoint {
  static final int SIZE = 30;
  static final int LAYERS = 9;

  /** The bit of {@link #changes} that says the next point is in another channel. */
  static final int OTHER_CHANNEL = 64;

  static final int NEW_SOURCE = 32;
  static final int NEW_TIME = 16;
  static final int NEW_SCAN_ANGLE = 8;
  static final int NEW_RETURNS = 4;

  static final int Z = 8;
  static final int INTENSITY = 12;
  static final int RETURNS = 14;
  static final int FLAGS = 15;
  static final int CLASSIFICATION = 16;
  static final int USER_DATA = 17;
  static final int SCAN_ANGLE = 18;
  static final int SOURCE = 20;
  static final int TIME = 22;

  private static final int CHANNEL_BITS = 0x30;

  final byte[] point;
  final @Nullable GpsTime times;

  private final Coder in;
  private final SymbolModels changes = new SymbolModels(8, 128);
  private final SymbolModel channelSteps = new SymbolModel(3);
  private final SymbolModels returnCounts = new SymbolModels(16, 16);
  private final SymbolModels returnNumbers = new SymbolModels(16, 16);
  private final SymbolModel returnSteps = new SymbolModel(13);
  private final Coordinates coordinates;
  private final @Nullable Coder classLayer;
  private final SymbolModels classes = new SymbolModels(64, 256);
  private final @Nullable Coder flagLayer;
  private final SymbolModels flags = new SymbolModels(64, 64);
  private final @Nullable IntegerCoder intensities;
  private final int[] lastIntensities = new int[8];
  private final @Nullable IntegerCoder scanAngles;
  private final @Nullable Coder userLayer;
  private final SymbolModels userData = new SymbolModels(64, 256);
  private final @Nullable IntegerCoder sources;

  /** 1 if the last point began a new pulse, or else 0. */
  private int newTime;

  /** Starts from a point of any channel. The stream {@code in} is the first of the layers. */
  ChannelPoint(Coder in, @Nullable Coder[] layers, byte[] from, int channel) {
    this.in = in;
    point = Arrays.copyOf(from, SIZE);
    point[FLAGS] = (byte) ((point[FLAGS] & ~CHANNEL_BITS) | (channel << 4));
    coordinates = new Coordinates(in, layers[1], Bytes.int32(point, Z));
    classLayer = layers[2];
    flagLayer = layers[3];
    intensities = shorts(layers[4], 4);
    Arrays.fill(lastIntensities, Bytes.uint16(point, INTENSITY));
    scanAngles = shorts(layers[5], 2);
    userLayer = layers[6];
    sources = shorts(layers[7], 1);
    Coder timeLayer = layers[8];
    times = timeLayer == null ? null : new GpsTime(timeLayer, Bytes.int64(point, TIME), false);
  }

  private static @Nullable IntegerCoder shorts(@Nullable Coder layer, int contexts) {
    return layer == null ? null : layer.integers(Short.SIZE, contexts);
  }

  static int channelOf(byte[] record) {
    return (record[FLAGS] & CHANNEL_BITS) >> 4;
  }

  /** The flags byte as a 6-bit symbol, without the two bits of the scanner channel. */
  static int flagSymbol(byte[] record) {
    return ((Bytes.uint8(record, FLAGS) >> 6) << 4) | (record[FLAGS] & 15);
  }

  /** Decodes the bit mask of how the next point differs from the previous one of its channel. */
  int changes() {
    int returnNumber = point[RETURNS] & 15;
    int returns = Bytes.uint8(point, RETURNS) >> 4;
    int context = (returnNumber == 1 ? 1 : 0) + (returnNumber >= returns ? 2 : 0) + 4 * newTime;
    return in.symbol(changes.get(context));
  }

  /** Decodes the difference, modulo 4, from this scanner channel to that of the next point. */
  int channelStep() {
    return in.symbol(channelSteps) + 1;
  }

  void advance(int changed) {
    newTime = (changed & NEW_TIME) == 0 ? 0 : 1;
    int returns = Bytes.uint8(point, RETURNS) >> 4;
    if ((changed & NEW_RETURNS) != 0) {
      returns = in.symbol(returnCounts.get(returns));
    }
    int returnNumber = nextReturnNumber(point[RETURNS] & 15, changed & 3) & 15;
    point[RETURNS] = (byte) ((returns << 4) | returnNumber);
    int kind = 2 * ReturnKinds.extended(returnNumber, returns) + newTime;
    coordinates.advance(point, kind, returnNumber, returns);
    int firstAndLast = (returnNumber == 1 ? 2 : 0) + (returnNumber >= returns ? 1 : 0);
    advanceBytes(firstAndLast == 3);
    if (intensities != null) {
      int slot = 2 * firstAndLast + newTime;
      lastIntensities[slot] = intensities.next(lastIntensities[slot], firstAndLast);
      Bytes.putInt16(point, INTENSITY, lastIntensities[slot]);
    }
    if (scanAngles != null && (changed & NEW_SCAN_ANGLE) != 0) {
      Bytes.putInt16(point, SCAN_ANGLE, scanAngles.next(Bytes.int16(point, SCAN_ANGLE), newTime));
    }
    if (sources != null && (changed & NEW_SOURCE) != 0) {
      Bytes.putInt16(point, SOURCE, sources.next(Bytes.int16(point, SOURCE), 0));
    }
    if (times != null && newTime != 0) {
      times.advance(point, TIME);
    }
  }

  private int nextReturnNumber(int last, int code) {
    if (code < 3) {
      return code == 2 ? last - 1 : last + code;
    }
    return newTime == 0 ? last + 2 + in.symbol(returnSteps) : in.symbol(returnNumbers.get(last));
  }

  private void advanceBytes(boolean onlyReturn) {
    if (classLayer != null) {
      int context = 2 * (point[CLASSIFICATION] & 31) + (onlyReturn ? 1 : 0);
      point[CLASSIFICATION] = (byte) classLayer.symbol(classes.get(context));
    }
    if (flagLayer != null) {
      int coded = flagLayer.symbol(flags.get(flagSymbol(point)));
      point[FLAGS] = (byte) (((coded >> 4) << 6) | (point[FLAGS] & CHANNEL_BITS) | (coded & 15));
    }
    if (userLayer != null) {
      point[USER_DATA] = (byte) userLayer.symbol(userData.get(Bytes.uint8(point, USER_DATA) >> 2));
    }
  }
}
