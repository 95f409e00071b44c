package dev.arris.io.rows;

/** The values of one split, row by row and field by field. */
public interface RowValues {
  /**
   * The bits of the next value, which belongs to the field with this index; undefined for a list.
   */
  long next(int field);
}
