package dev.arris.io.laz;

/** The format's tables that map a return number and a number of returns to a coding context. */
final class ReturnKinds {
  /** A row for each number of returns, and in it a hexadecimal digit for each return number. */
  private static final byte[] LEGACY =
      table(
          "fedcba98",
          "e0136aa9",
          "d1247bba",
          "c3458ccb",
          "b6789ddc",
          "aabcdeed",
          "9abcdefe",
          "89abcdef");

  private static final byte[] EXTENDED =
      table(
          "0123453445555555",
          "1013333333333333",
          "2124444444433333",
          "3345444444444444",
          "4344544444444444",
          "5344454444444444",
          "3344445444444444",
          "4344444544444444",
          "4344444454444444",
          "5344444445444444",
          "5344444444544444",
          "5334444444455444",
          "5334444444455544",
          "5334444444445554",
          "5334444444444555",
          "5334444444444455");

  private ReturnKinds() {}

  /** One of 16 kinds, for point formats 0 to 5. */
  static int legacy(int returnNumber, int returns) {
    return LEGACY[8 * returns + returnNumber];
  }

  /** One of 6 kinds, for point formats 6 to 10. */
  static int extended(int returnNumber, int returns) {
    return EXTENDED[16 * returns + returnNumber];
  }

  private static byte[] table(String... rows) {
    String digits = String.join("", rows);
    byte[] table = new byte[digits.length()];
    for (int i = 0; i < table.length; i++) {
      table[i] = (byte) Character.digit(digits.charAt(i), 16);
    }
    return table;
  }
}
