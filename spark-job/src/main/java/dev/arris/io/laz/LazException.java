package dev.arris.io.laz;

import org.jspecify.annotations.Nullable;

/** Compressed data that cannot be decoded. The caller adds the file's name and a remedy. */
public final class LazException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String problem;

  LazException(String problem) {
    this(problem, null);
  }

  LazException(String problem, @Nullable LazException cause) {
    super(problem, cause);
    this.problem = problem;
  }

  /** A clause in lower case, with no full stop. */
  public String problem() {
    return problem;
  }
}
