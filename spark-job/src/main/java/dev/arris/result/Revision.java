package dev.arris.result;

/** Tells builds apart whose tiles must not be mixed. */
public final class Revision {
  /**
   * Rises whenever any computed bit changes, or the form in which a tile is staged. {@code
   * RowHashesTest} holds it to the bits, and {@code --resume} keeps nothing of another revision.
   */
  public static final int CURRENT = 2;

  /** The revision of release 1, whose manifests state none. */
  static final int UNSTATED = 1;

  private Revision() {}
}
