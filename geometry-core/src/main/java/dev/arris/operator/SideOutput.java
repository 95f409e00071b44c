package dev.arris.operator;

import java.io.Serializable;

/**
 * Names a kind of value that tiles emit beside their rows. The values are stored with the rows, so
 * they outlive a stopped run, but they are never published.
 */
@SuppressWarnings("UnusedTypeParameter") // It types what is emitted and what is collected.
public final class SideOutput<V extends Serializable> {
  private final String name;

  /** The name is one word in lower case, and ends the names of the files that hold the values. */
  public SideOutput(String name) {
    if (!name.matches("[a-z]+") || name.equals("receipt")) {
      throw new IllegalArgumentException(
          "'" + name + "' cannot name a side output; give another word in lower case");
    }
    this.name = name;
  }

  public String name() {
    return name;
  }
}
