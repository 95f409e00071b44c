package dev.arris.command.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arris.analysis.AnalysisOptions;
import dev.arris.analysis.MeshMethod;
import dev.arris.analysis.Meshing;
import dev.arris.io.file.BadInputException;
import dev.arris.pipeline.Job;
import org.junit.jupiter.api.Test;

class MeshJobTest {
  @Test
  void aCloudTooLargeForPlyIsRefusedBeforeAnyTileRuns() {
    AnalysisOptions.Builder options = AnalysisOptions.builder().radius(1);
    Job job = new MeshJob(options.build(), MeshMethod.FRONTIER, "scans/");
    assertThat(job.operator(options.cloud(2_000_000_000L, 0.1).build()))
        .isInstanceOf(Meshing.class);
    assertThatThrownBy(() -> job.operator(options.cloud(3_000_000_000L, 0.1).build()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("scans/", "3,000,000,000", "2^31", "in parts");
  }
}
