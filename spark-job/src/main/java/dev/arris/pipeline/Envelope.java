package dev.arris.pipeline;

import dev.arris.operator.Emitter;
import dev.arris.operator.Message;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A value of the {@link Exchange} in transit or in a staged file. The value is packed by Java's
 * serialization, so it needs nothing of the serializer that Spark is set to use.
 */
final class Envelope implements Serializable {
  /** By key, then by sender, then in the order of sending: the same for every attempt at a task. */
  static final Comparator<Envelope> ORDER = (Comparator<Envelope> & Serializable) Envelope::compare;

  private static final long serialVersionUID = 1;

  /** Staged files come back from the output folder, so only plain values may be unpacked. */
  private static final ObjectInputFilter PLAIN_VALUES =
      ObjectInputFilter.Config.createFilter("dev.arris.**;java.lang.*;java.util.*;!*");

  final long key;
  final long sender;

  private final int sequence;
  private final byte[] packed;

  private Envelope(long key, long sender, int sequence, byte[] packed) {
    this.key = key;
    this.sender = sender;
    this.sequence = sequence;
    this.packed = packed;
  }

  /** An emitter that packs a sender's values and adds them to a list. */
  static <V extends Serializable> Emitter<V> into(List<Envelope> sent, long sender) {
    return (key, value) -> sent.add(new Envelope(key, sender, sent.size(), pack(value)));
  }

  /** The value, which the caller knows to be of this type. */
  @SuppressWarnings("unchecked")
  <V> Message<V> open() {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(packed))) {
      in.setObjectInputFilter(PLAIN_VALUES);
      return new Message<>(sender, (V) in.readObject());
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("a value that a tile emitted cannot be read", e);
    }
  }

  /** Appends a keyed value to a side output's file. */
  static void write(long key, Serializable value, DataOutputStream file) throws IOException {
    byte[] packed = pack(value);
    file.writeLong(key);
    file.writeInt(packed.length);
    file.write(packed);
  }

  /** Reads all that {@link #write} appended to a tile's file of a known length. */
  static List<Envelope> readAll(InputStream file, long bytes, int tile) throws IOException {
    DataInputStream in = new DataInputStream(file);
    List<Envelope> all = new ArrayList<>();
    for (long left = bytes; left > 0; ) {
      long key = in.readLong();
      byte[] packed = in.readNBytes(in.readInt());
      all.add(new Envelope(key, tile, all.size(), packed));
      left -= Long.BYTES + Integer.BYTES + packed.length;
    }
    return all;
  }

  private static byte[] pack(Serializable value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new IllegalArgumentException("an emitted value cannot be serialized: " + e, e);
    }
    return bytes.toByteArray();
  }

  private static int compare(Envelope a, Envelope b) {
    if (a.key != b.key) {
      return Long.compare(a.key, b.key);
    }
    return a.sender != b.sender
        ? Long.compare(a.sender, b.sender)
        : Integer.compare(a.sequence, b.sequence);
  }
}
