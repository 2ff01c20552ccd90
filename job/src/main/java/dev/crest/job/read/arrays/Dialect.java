package dev.crest.job.read.arrays;

import java.util.regex.Pattern;

/** The kinds of program, as far as they differ in what is a comment and what is a quoted text. */
enum Dialect {
  /** Also Octave, and any text that shows no other dialect. */
  MATLAB(
      "%\\{ *+\n(?s:.*?)\n *+%\\}|(?:[%#]|//)[^\n]*+|/\\*(?s:.*?)\\*/",
      Dialect.UNLESS_TRANSPOSED, "\\\\|\\.\\.\\."),
  PYTHON("#[^\n]*+", "", "\\\\"),
  /** Also C++, Java and their like. */
  C("(?:#|//)[^\n]*+|/\\*(?s:.*?)\\*/", Dialect.UNLESS_TRANSPOSED, "\\\\");

  /** A quote right after a value transposes it. */
  private static final String UNLESS_TRANSPOSED = "(?<![\\w)\\]}.'])";

  private static final Pattern OF_MATLAB = Pattern.compile("(?m)^ *+(%[ %]|end;? *+$|function )");
  private static final Pattern OF_PYTHON =
      Pattern.compile("(?m)^ *+(import \\w|from [\\w.]++ import |(def|if|for|class) .*: *+$)");
  private static final Pattern OF_C = Pattern.compile("(?m)^ *+(#include|//|/\\*)|\\) *+\\{ *+$");

  /**
   * Finds the next piece that is no code, in one of the groups comment, quoted and continuation.
   * What follows the mark of a continuation is a remark.
   */
  final Pattern nonCode;

  Dialect(String comment, String beforeQuote, String continuation) {
    String quoted =
        "\"\"\"(?s:.*?)\"\"\"|B'''(?s:.*?)'''|\"(?:[^\"\\\\\n]++|\\\\.)*+\"|B'(?:[^'E\n]++|\\\\.|'')*+'"
            .replace("B", beforeQuote)
            // In MATLAB a backslash hides no quote.
            .replace("E", continuation.contains(".") ? "" : "\\\\");
    nonCode =
        Pattern.compile(
            String.format(
                "(?=[%%#/\"'\\\\.])(?:(?<comment>%s)|(?<quoted>%s)|(?<continuation>%s)[ "
                    + "\t]*+(?<remark>[%%#\\p{L}][^\n"
                    + "]*+)?\n"
                    + ")",
                comment, quoted, continuation));
  }

  /** By the ending of the file's name, or else by some telling lines. */
  static Dialect of(String name, String text) {
    if (name.endsWith(".py")) {
      return PYTHON;
    } else if (name.endsWith(".m") || OF_MATLAB.matcher(text).find()) {
      return MATLAB;
    }
    return OF_PYTHON.matcher(text).find() ? PYTHON : OF_C.matcher(text).find() ? C : MATLAB;
  }
}
