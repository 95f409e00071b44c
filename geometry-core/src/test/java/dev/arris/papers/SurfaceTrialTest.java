package dev.arris.papers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.papers.SurfaceTrial.Score;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class SurfaceTrialTest {
  @Test
  void smoothingAndResamplingBeatLevinsProjectionAndDoNotShrink() {
    MeshSurface shaft = CreasedSolid.SHAFT.surface(5000);
    SurfaceTrial trial = new SurfaceTrial(shaft, CreasedSolid.sample(shaft, 0, 0.2, 1));
    Score input = trial.score("input");
    Score levin = trial.score("mls");
    assertThat(levin.distance).isLessThan(input.distance);
    assertThat(trial.score("ring").distance).isLessThan(input.distance);
    for (String cloud : List.of("robust", "resample")) {
      Score score = trial.score(cloud);
      assertThat(score.distance).as(cloud).isLessThan(levin.distance);
      assertThat(score.nearCreases).as(cloud).isLessThan(levin.nearCreases / 2);
      assertThat(Math.abs(score.swelling)).as(cloud).isLessThan(input.distance / 20);
    }
  }
}
