package dev.arris.report.page;

import dev.arris.report.Words;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Objects;

/** An HTML builder. Markup comes from templates alone: a value can only ever be text. */
final class Html {
  private static final String SLOT = "{}";
  private static final int LONGEST_TEXT = 8000;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  /**
   * Adds markup, with a value in the place of each <code>{}</code>: bytes in base 64, a double to a
   * few digits, other markup as it is, and anything else as escaped text.
   */
  Html add(String template, Object... values) {
    int from = 0;
    for (Object value : values) {
      int slot = template.indexOf(SLOT, from);
      write(template.substring(from, slot));
      if (value instanceof byte[]) {
        out.writeBytes(Base64.getEncoder().encode((byte[]) value));
      } else if (value instanceof Html) {
        out.writeBytes(((Html) value).bytes());
      } else if (value instanceof Double) {
        write(Double.toString(Math.rint(100 * (Double) value) / 100));
      } else {
        write(escape(value.toString()));
      }
      from = slot + SLOT.length();
    }
    write(template.substring(from));
    return this;
  }

  /** Appends a resource of this package, unescaped. */
  Html addResource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
      in.transferTo(out);
    }
    return this;
  }

  byte[] bytes() {
    return out.toByteArray();
  }

  private void write(String markup) {
    out.writeBytes(markup.getBytes(StandardCharsets.UTF_8));
  }

  private static String escape(String text) {
    String shown = text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
    return Words.printable(shown.replace('\n', ' ').replace('\r', ' ').replace('\t', ' '))
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
