package dev.arris.io.parquet;

import com.github.luben.zstd.Zstd;
import java.io.IOException;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.hadoop.CodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;

/**
 * Compresses each page with one call to zstd. Parquet's own codec opens a stream for every page,
 * and allocates buffers for it that are several times the size of the page.
 *
 * <p>A result is valid until the next call. One instance serves one thread.
 */
@SuppressWarnings("deprecation") // The page store of Parquet 1.13 takes no other type.
final class ZstdPageCompressor extends CodecFactory.BytesCompressor {
  /** The fastest of zstd's regular levels. */
  private static final int LEVEL = 1;

  private byte[] packed = new byte[0];

  @Override
  public BytesInput compress(BytesInput bytes) throws IOException {
    byte[] page = bytes.toByteArray();
    int mostBytes = Math.toIntExact(Zstd.compressBound(page.length));
    if (packed.length < mostBytes) {
      packed = new byte[mostBytes];
    }
    return BytesInput.from(packed, 0, (int) Zstd.compress(packed, page, LEVEL));
  }

  @Override
  public CompressionCodecName getCodecName() {
    return CompressionCodecName.ZSTD;
  }

  @Override
  public void release() {}
}
