package dev.arris.pipeline;

import java.io.IOException;

/** Where the points of a run come from. */
public interface PointSource {
  /** Reads every point once. The caller closes the result. */
  SourcePoints read(RunContext context) throws IOException;
}
