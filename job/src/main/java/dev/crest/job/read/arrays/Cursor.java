package dev.crest.job.read.arrays;

/** A place in a text, with the number of its line. */
final class Cursor {
  private final String text;
  private int at;
  private int line = 1;

  Cursor(String text) {
    this.text = text;
  }

  int line() {
    return line;
  }

  boolean atEnd() {
    return at >= text.length();
  }

  char peek() {
    return text.charAt(at);
  }

  /** So many characters, or as many as are left. */
  String ahead(int length) {
    return text.substring(at, (int) Math.min(text.length(), (long) at + length));
  }

  String take(int length) {
    String taken = ahead(length);
    at += taken.length();
    for (int k = taken.indexOf('\n'); k >= 0; k = taken.indexOf('\n', k + 1)) {
      line++;
    }
    return taken;
  }

  String restOfLine() {
    int end = text.indexOf('\n', at);
    return text.substring(at, end < 0 ? text.length() : end);
  }

  /** The same, up to a length. */
  String restOfLine(int length) {
    String near = ahead(length);
    int end = near.indexOf('\n');
    return end < 0 ? near : near.substring(0, end);
  }
}
