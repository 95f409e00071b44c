package dev.arris.io.text;

/** What stands between the values on a line of text, in the order in which they are tried. */
public enum Separator {
  SEMICOLON(';', "semicolons"),
  BAR('|', "bars"),
  COMMA(',', "commas"),
  /** One tab, so that a cell may be empty or hold spaces. */
  TAB('\t', "tabs"),
  /** Any run of spaces and tabs. */
  BLANKS(' ', "spaces or tabs");

  private final char mark;
  private final String label;

  Separator(char mark, String label) {
    this.mark = mark;
    this.label = label;
  }

  boolean matches(byte character) {
    return character == mark || (this == BLANKS && character == '\t');
  }

  /** Whether a character is padding around a value, and not part of it. */
  boolean pads(byte character) {
    return character == ' ' || (character == '\t' && this != TAB);
  }

  String label() {
    return label;
  }
}
