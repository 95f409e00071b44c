package dev.arris.io.text;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
  @Test
  void roundsAsTheJdkDoesEvenHalfwayBetweenDoubles() {
    Random random = new Random(1);
    for (int i = 0; i < 50_000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(120) - 60);
      BigDecimal halfway = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
      agreesWithTheJdk(Double.toString(value));
      agreesWithTheJdk(halfway.round(new MathContext(1 + random.nextInt(30))).toString());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-0",
        "0e99",
        ".5",
        "5.",
        "+1E+2",
        "9007199254740993",
        "4.9e-324",
        "1e99999999999"
      })
  void agreesWithTheJdk(String text) {
    assertEquals(Double.parseDouble(text), parse(text), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", ".", "e5", "1e", "1e+", "1.2.3", "1f", "0x10", "Infinity", "1 "})
  void givesNanForAnythingElse(String text) {
    assertEquals(Double.NaN, parse(text));
  }

  private static double parse(String text) {
    return Decimals.parse(("9" + text + "9").getBytes(US_ASCII), 1, 1 + text.length());
  }
}
