package dev.arris.io.reader;

import dev.arris.io.binary.Bytes;
import dev.arris.io.schema.RecordLayout;
import java.util.Arrays;

/**
 * Numbers the rows of a counted split, and leaves out those with no finite position, such as the
 * gaps of an organized cloud. The job reports how many there were.
 */
public abstract class NumberedRecords implements RecordSource {
  private final RecordLayout layout;
  private final long end;
  private long index;

  /** The layout must hold a record index; see {@link RecordLayout#INDEX}. */
  protected NumberedRecords(RecordLayout layout, Split split) {
    this.layout = layout;
    index = split.firstIndex();
    end = index + split.points();
  }

  /** Decodes the next row into a record of zeros. */
  protected abstract void fill(byte[] into, int record);

  @Override
  public int read(byte[] into, int offset, int maxRecords) {
    int length = layout.recordLength();
    int count = 0;
    for (; count < maxRecords && index < end; index++) {
      int record = offset + count * length;
      Arrays.fill(into, record, record + length, (byte) 0);
      fill(into, record);
      Bytes.putInt64(into, record + RecordLayout.INDEX, index);
      if (Double.isFinite(layout.x(into, record))
          && Double.isFinite(layout.y(into, record))
          && Double.isFinite(layout.z(into, record))) {
        count++;
      }
    }
    return count;
  }
}
