package dev.arris.operator;

/** Computes the values of a site: one distinct position of a tile. */
public interface SiteWriter {
  /** Fills the row that was added last. A value that is not set stays null. */
  void write(int site, Rows rows);
}
