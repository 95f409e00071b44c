package dev.arris.io.parquet;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.PageWriter;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.io.api.Binary;

/** A dictionary-encoded column of strings or raw bytes. Its values are dictionary indices. */
final class BytesEncoder extends ColumnEncoder {
  private final List<Binary> dictionary = new ArrayList<>();
  private final Map<Binary, Integer> indices = new HashMap<>();
  private int dictionaryBytes;

  BytesEncoder(ColumnDescriptor column, PageWriter pages) {
    super(column, pages);
  }

  /** The dictionary index to {@link #add} for a value, whose bytes must not change afterwards. */
  int indexOf(Binary value) {
    Integer known = indices.putIfAbsent(value, dictionary.size());
    if (known != null) {
      return known;
    }
    dictionary.add(value);
    dictionaryBytes += Integer.BYTES + value.length();
    return dictionary.size() - 1;
  }

  @Override
  Encoding putValues(ByteBuffer page, Statistics<?> statistics) {
    BitSet used = new BitSet(dictionary.size());
    for (int i = 0; i < size; i++) {
      used.set((int) values[i]);
    }
    used.stream().mapToObj(dictionary::get).forEach(statistics::updateStats);
    return putCodes(dictionary.size(), page);
  }

  @Override
  void endChunk() throws IOException {
    if (dictionary.isEmpty()) {
      indexOf(Binary.EMPTY); // A column of nulls: spare its readers an empty dictionary.
    }
    ByteBuffer plain = buffer(dictionaryBytes);
    dictionary.forEach(value -> plain.putInt(value.length()).put(value.toByteBuffer()));
    writeDictionary(plain, dictionary.size());
  }

  @Override
  long bufferedBytes() {
    return super.bufferedBytes() + dictionaryBytes;
  }
}
