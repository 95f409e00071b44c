package dev.arris.testing;

import static org.assertj.core.api.Assertions.assertThat;

/** What a user sees of one command. */
public final class Outcome {
  public final int status;
  public final String out;
  public final String err;

  /** Keeps the exit status and both streams. */
  public Outcome(int status, String out, String err) {
    this.status = status;
    this.out = out;
    this.err = err;
  }

  /** Asserts exit status 0. */
  public Outcome succeeds() {
    assertThat(status).as(err).isZero();
    return this;
  }

  /** Asserts exit status 2 and one message that holds these parts. */
  public void isRefused(Object... parts) {
    fails(2, parts);
  }

  /** Asserts an exit status, one message that holds these parts, and no stack trace. */
  public void fails(int expected, Object... parts) {
    assertThat(status).as(err).isEqualTo(expected);
    assertThat(out).isEmpty();
    assertThat(err).doesNotContain("\tat ", "Exception");
    assertThat(err.lines().filter(line -> line.startsWith("arris: ")))
        .singleElement()
        .satisfies(
            line -> {
              for (Object part : parts) {
                assertThat(line).contains(part.toString());
              }
            });
  }
}
