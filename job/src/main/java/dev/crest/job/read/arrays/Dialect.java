package dev.crest.job.read.arrays;

import java.util.regex.Pattern;

/** The kinds of program, as far as they differ in what is a comment and what is a quoted text. */
enum Dialect {
  /** Also Octave, and any text that shows no other dialect. A quote after a value transposes it. */
  MATLAB(
      "%\\{[ \t]*+\n(?s:.*?)(?<=\n)[ \t]*+%\\}|[%#].*+|" + Dialect.SLASHES,
      "(?<![\\w)\\]}.'])'(?:[^'\n]++|'')*+'|" + Dialect.DOUBLE_QUOTED,
      "\\\\|\\.\\.\\."),
  PYTHON(
      "#.*+",
      "\"\"\"(?s:.*?)\"\"\"|'{3}(?s:.*?)'{3}|"
          + Dialect.SINGLE_QUOTED
          + "|"
          + Dialect.DOUBLE_QUOTED,
      "\\\\"),
  /** Also C++, Java and their like. */
  C(
      "#.*+|" + Dialect.SLASHES,
      "(?<!\\w)" + Dialect.SINGLE_QUOTED + "|" + Dialect.DOUBLE_QUOTED,
      "\\\\");

  private static final String SLASHES = "//.*+|/\\*(?s:.*?)\\*/";
  private static final String SINGLE_QUOTED = "'(?:[^'\\\\\n]++|\\\\(?s:.))*+'";
  private static final String DOUBLE_QUOTED = "\"(?:[^\"\\\\\n]++|\\\\(?s:.))*+\"";

  private static final Pattern OF_MATLAB =
      Pattern.compile("(?m)^[ \t]*+(%[ %]|end;? *+$|function )");
  private static final Pattern OF_PYTHON =
      Pattern.compile(
          "(?m)^[ \t]*+(import \\w|from [\\w.]++ import |\"\"\"|(def|if|for|class) .*: *+$)");
  private static final Pattern OF_C =
      Pattern.compile("(?m)^[ \t]*+(#include|//|/\\*)|\\) *+\\{ *+$");

  /**
   * Finds the next piece that is no code, in one of the groups comment, quoted and continuation.
   * What follows the mark of a continuation is a remark.
   */
  final Pattern nonCode;

  Dialect(String comment, String quoted, String continuation) {
    String pieces =
        String.format(
            "(?<comment>%s)|(?<quoted>%s)|(?<continuation>%s)[ \t]*+(?<remark>[%%#\\p{L}].*+)?\\n",
            comment, quoted, continuation);
    nonCode = Pattern.compile("(?=[%#/\"'\\\\.])(?:" + pieces + ")", Pattern.UNIX_LINES);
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
