package dev.arris.io.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IoPoolTest {
  @Test
  void answersComeInTheOrderOfTheItems() throws IOException {
    List<Integer> items = IntStream.range(0, 500).boxed().collect(Collectors.toList());
    assertThat(IoPool.map(items, item -> item)).isEqualTo(items);
  }

  @Test
  void aFailureKeepsItsType() {
    assertThatThrownBy(
            () ->
                IoPool.forEach(
                    List.of("a"),
                    item -> {
                      throw new FileNotFoundException(item);
                    }))
        .isInstanceOf(FileNotFoundException.class);
  }

  @Test
  void anInterruptWaitsForTheRequestUnderWay() {
    Thread caller = Thread.currentThread();
    AtomicBoolean hasEnded = new AtomicBoolean();
    IoPool.Action<String> slow =
        item -> {
          caller.interrupt();
          // Only the wait for the pool to end has a time limit.
          while (caller.getState() != Thread.State.TIMED_WAITING) {
            Thread.onSpinWait();
          }
          hasEnded.set(true);
        };
    assertThatThrownBy(() -> IoPool.forEach(List.of("a"), slow))
        .isInstanceOf(InterruptedIOException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(hasEnded).isTrue();
  }
}
