package dev.arris.operator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReachTest {
  @Test
  void aChainThatLiesWithinAnotherAddsNothing() {
    Reach shared = new Reach(1, 32, 512, 20);
    assertThat(counts(shared.union(new Reach(1, 512)))).containsExactly(32, 512, 20);
    assertThat(counts(new Reach(1, 512, 20).union(shared))).containsExactly(32, 512, 20);
  }

  @Test
  void aUnionKeepsEveryHopOfBothInOrder() {
    Reach both = new Reach(1, 32, 512, 20).union(new Reach(2, 512).spanning(1, 7).counting(2, 9));
    assertThat(counts(both)).containsExactly(32, 512, 20, 9);
    assertThat(both.span(2)).isEqualTo(7);
    assertThat(both.radius()).isEqualTo(2);
  }

  private static int[] counts(Reach reach) {
    return IntStream.range(0, reach.hops()).map(reach::neighbors).toArray();
  }
}
