package dev.crest.job.read.arrays;

/** A place in a text that ends in a line feed, with the number of its line. */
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

  String place() {
    return "line " + line;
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
    line += (int) taken.chars().filter(c -> c == '\n').count();
    return taken;
  }

  String restOfLine() {
    return restOfLine(text.indexOf('\n', at) - at);
  }

  /** The same, up to a length. */
  String restOfLine(int length) {
    String near = ahead(Math.max(0, length));
    int end = near.indexOf('\n');
    return end < 0 ? near : near.substring(0, end);
  }
}
