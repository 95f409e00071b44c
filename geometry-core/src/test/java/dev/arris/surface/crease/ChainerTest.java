package dev.arris.surface.crease;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.cloud.Vector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChainerTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void stretchesInAnyOrderAndDirectionGiveTheSameLine(boolean isLoop) {
    for (int seed = 0; seed < 50; seed++) {
      Random random = new Random(seed);
      int count = 2 + seed % 9;
      List<Vector> expected = new ArrayList<>();
      List<Stretch> stretches = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        Vector first = new Vector(i, 0, 0);
        Vector second = new Vector(i, 1, 0);
        expected.addAll(List.of(first, second));
        long before = i == 0 && isLoop ? count : i;
        long after = i + 1 == count && !isLoop ? Stretch.END : i + 1;
        stretches.add(
            random.nextBoolean()
                ? new Stretch(List.of(first, second), before, after, i, true)
                : new Stretch(List.of(second, first), after, before, i, true));
      }
      expected.addAll(isLoop ? List.of(expected.get(0)) : List.of());
      Collections.shuffle(stretches, random);

      Chainer chainer = new Chainer();
      stretches.subList(1, count).forEach(stretch -> assertThat(chainer.add(stretch)).isEmpty());
      assertThat(chainer.unfinished())
          .containsExactlyInAnyOrderElementsOf(stretches.subList(1, count));
      assertThat(chainer.add(stretches.get(0)).orElseThrow().vertices)
          .as("seed %d", seed)
          .isEqualTo(expected);
      assertThat(chainer.unfinished()).isEmpty();
    }
  }
}
