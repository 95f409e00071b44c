package dev.arris.io.ply;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLDecoder;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PlyHeaderTest {
  @Test
  void anyTextStaysInShortCommentsAndCanBeJoinedAgain() {
    String text =
        " 100% \r\nend_header\nelement face 1 " + "é".repeat(400) + " a".repeat(400) + " ";
    String header = new String(new PlyHeader().crs(text).toBytes(), US_ASCII);
    assertThat(header).containsOnlyOnce("end_header");
    assertThat(header.lines()).allMatch(line -> line.length() < 1024 && line.equals(line.strip()));
    String joined =
        header
            .lines()
            .skip(2)
            .takeWhile(line -> line.startsWith("comment crs "))
            .map(line -> line.substring("comment crs ".length()))
            .collect(Collectors.joining());
    assertThat(URLDecoder.decode(joined, UTF_8)).isEqualTo(text);
  }
}
