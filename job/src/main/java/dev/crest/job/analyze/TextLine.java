package dev.crest.job.analyze;

import dev.crest.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A line of a file of sequences, or one row of a MATLAB or NumPy matrix within it. */
record TextLine(int number, String text) {
  private static final Pattern COMMENT =
      Pattern.compile("(?:^|\\s)(?:#(?![A-Z/0]++[!?]|N/A)|%|//).*");
  private static final Pattern ASSIGNMENT =
      Pattern.compile(
          "^\\s*+(?:[\\w.]++\\s*+=\\s*+(?=[\\[a-z]))?(?:(?:np\\.|numpy\\.)?array\\()?(?=\\[)");

  /**
   * The lines without comments and brackets. A row that is wrapped within brackets is joined up.
   */
  static List<TextLine> of(String content, String file) {
    List<TextLine> texts = new ArrayList<>();
    String[] raw =
        content
            .replace('\u2212', '-')
            .replace('\u2013', '-')
            .replaceAll("[\u00a0\u202f]", " ")
            .replaceAll("[\u200b\u200e]", "")
            .split("\n", -1);
    for (int k = 0; k < raw.length; k++) {
      int number = k + 1;
      String text = uncommented(raw[k]);
      Matcher start = ASSIGNMENT.matcher(text);
      if (start.find()) {
        StringBuilder block = new StringBuilder(text.substring(start.end()));
        for (int depth = depth(text); depth > 0 && k + 1 < raw.length; ) {
          String more = uncommented(raw[++k]);
          depth += depth(more);
          block.append('\n').append(more);
        }
        addRows(block.toString(), file, number, texts);
      } else if (!text.isBlank() && !text.matches("(?i)\"?sep=.\"?")) {
        texts.add(new TextLine(number, text));
      }
    }
    return texts;
  }

  /** The header of an export is a comment for NumPy's sake, and is kept. */
  private static String uncommented(String line) {
    return line.matches("(?i)\"?# ?(index\\W+pmepr\\W|re\\W+im\\W*$).*")
        ? line.replaceFirst("# ?", "")
        : COMMENT.matcher(line).replaceFirst("");
  }

  private static int depth(String text) {
    return text.chars().map(c -> c == '[' ? 1 : c == ']' ? -1 : 0).sum();
  }

  /** A bracket or a semicolon ends a row, and in MATLAB, but not in Python, so does a line. */
  private static void addRows(String block, String file, int firstLine, List<TextLine> texts) {
    boolean wrapped = block.matches("(?s)\\[\\s*+\\[.*") || block.contains(",\n");
    if (!wrapped
        && !block.contains(";")
        && block.indexOf('\n') >= 0
        && block.strip().matches("(?s)\\[[^\n]*[^\\s.\n][^\n]*\n.*")
        && !block.contains("...")) {
      throw new InputException(
              "a bracket spans several lines, which may be one sequence or several. Put each"
                  + " sequence on one line, or end each with ;")
          .at(file + ": line " + firstLine);
    }
    int number = firstLine;
    for (String row :
        block
            .replaceAll("\\.\\.\\. *+\n", "\r")
            .replaceFirst("\\][^\\]]*+$", "")
            .split(wrapped ? "[;\\]]" : "(?<=\n)|[;\\]]", -1)) {
      String text = row.replaceFirst("^[\\s,\\[]*+", "");
      int line = number + breaks(row) - breaks(text);
      if (!text.isBlank()) {
        texts.add(new TextLine(line, text.replaceAll("\\s++", " ")));
      }
      number += breaks(row);
    }
  }

  private static int breaks(String text) {
    return (int) text.chars().filter(c -> c == '\n' || c == '\r').count();
  }
}
