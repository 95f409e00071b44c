package dev.arris.io.parquet;

import dev.arris.io.file.OpenFile;
import io.airlift.compress.lz4.Lz4Decompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.zip.CRC32;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.Util;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.jspecify.annotations.Nullable;

/**
 * Hands parquet-mr the pages of a chunk one at a time, each checked for size and by its checksum.
 * The library's own file reader would hold a whole row group, and trust the sizes that it states.
 */
final class Pages implements PageReader {
  private static final int LARGEST = 256 << 20;

  /**
   * The page size in bytes that is accepted even if the footer states a smaller column, as some
   * writers' footers do.
   */
  private static final int ALWAYS_ALLOWED = 16 << 20;

  private static final int LONGEST_HEADER = 1 << 16;

  private final OpenFile file;
  private final ColumnChunk chunk;
  private final CompressionCodecFactory codecs;
  private long position;

  Pages(OpenFile file, ColumnChunk chunk, CompressionCodecFactory codecs) {
    this.file = file;
    this.chunk = chunk;
    this.codecs = codecs;
    position = chunk.start;
  }

  /** A reader at the first value. */
  ColumnReader values(ScalarColumn column) {
    return new ColumnReaderImpl(column.descriptor(), this, new PrimitiveConverter() {}, null);
  }

  @Override
  public long getTotalValueCount() {
    return chunk.values;
  }

  @Override
  public @Nullable DictionaryPage readDictionaryPage() {
    PageHeader header = nextHeader();
    if (!header.isSetDictionary_page_header()) {
      position = chunk.start;
      return null;
    }
    int size = header.dictionary_page_header.num_values;
    require(size >= 0 && size <= header.uncompressed_page_size, "has a dictionary of " + size);
    BytesInput bytes = unpack(body(header), 0, header.uncompressed_page_size);
    return new DictionaryPage(bytes, size, encoding(header.dictionary_page_header.encoding));
  }

  @Override
  public DataPage readPage() {
    PageHeader header = nextHeader();
    byte[] body = body(header);
    int size = header.uncompressed_page_size;
    if (header.isSetData_page_header()) {
      DataPageHeader page = header.data_page_header;
      return new DataPageV1(
          unpack(body, 0, size),
          page.num_values,
          size,
          null,
          encoding(page.repetition_level_encoding),
          encoding(page.definition_level_encoding),
          encoding(page.encoding));
    }
    require(header.isSetData_page_header_v2(), "is of an unknown kind");
    DataPageHeaderV2 page = header.data_page_header_v2;
    int repetitions = page.repetition_levels_byte_length;
    int levels = repetitions + page.definition_levels_byte_length;
    return DataPageV2.uncompressed(
        page.num_rows,
        page.num_nulls,
        page.num_values,
        BytesInput.from(body, 0, repetitions),
        BytesInput.from(body, repetitions, levels - repetitions),
        encoding(page.encoding),
        page.is_compressed
            ? unpack(body, levels, size - levels)
            : BytesInput.from(body, levels, body.length - levels),
        null);
  }

  private PageHeader nextHeader() {
    byte[] bytes =
        file.readUpTo(position, (int) Math.min(LONGEST_HEADER, chunk.end - position)).array();
    ByteArrayInputStream in = new ByteArrayInputStream(bytes);
    try {
      PageHeader header = Util.readPageHeader(in);
      position += bytes.length - in.available();
      return header;
    } catch (IOException e) {
      throw file.found().damaged("the page at byte " + position + " has a damaged header", e);
    }
  }

  private byte[] body(PageHeader header) {
    int size = header.compressed_page_size;
    require(size >= 0 && size <= chunk.end - position, "runs past its column");
    require(Math.max(size, header.uncompressed_page_size) <= LARGEST, "is larger than 256 MiB");
    require(
        header.uncompressed_page_size <= Math.max(chunk.unpackedBytes, ALWAYS_ALLOWED),
        "is larger than its column");
    byte[] body = file.read(position, size);
    if (header.isSetCrc()) {
      CRC32 checksum = new CRC32();
      checksum.update(body);
      require((int) checksum.getValue() == header.crc, "fails its checksum");
    }
    position += size;
    return body;
  }

  private BytesInput unpack(byte[] body, int from, int size) {
    BytesInput packed = BytesInput.from(body, from, body.length - from);
    if (chunk.codec == CompressionCodecName.UNCOMPRESSED || size == 0) {
      return packed;
    }
    if (chunk.codec == CompressionCodecName.LZ4_RAW) {
      // The decoder of parquet-mr waits forever for the rest of a block that is too short.
      byte[] page = new byte[size];
      int length = new Lz4Decompressor().decompress(body, from, body.length - from, page, 0, size);
      require(length == size, "states two sizes");
      return BytesInput.from(page);
    }
    try {
      // Snappy stores the uncompressed size again, and its decoder allocates that much.
      require(
          chunk.codec != CompressionCodecName.SNAPPY
              || BytesUtils.readUnsignedVarInt(packed.toInputStream()) == size,
          "states two sizes");
      return BytesInput.from(
          codecs.getDecompressor(chunk.codec).decompress(packed, size).toByteArray());
    } catch (IOException e) {
      throw file.found().damaged("the page before byte " + position + " cannot be unpacked", e);
    }
  }

  private static Encoding encoding(org.apache.parquet.format.Encoding stored) {
    return Encoding.valueOf(stored.name());
  }

  private void require(boolean holds, String problem) {
    if (!holds) {
      throw file.found().damaged("the page near byte " + position + " " + problem);
    }
  }
}
