package dev.crest.job.analyze;

import dev.crest.job.study.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * What separates the cells of a line. With any but a comma, a comma within a number is its decimal
 * mark.
 */
public enum Delimiter {
  COMMA(","),
  SEMICOLON(";"),
  TAB("\t"),
  SPACE(" ");

  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern LONE_SIGN =
      Pattern.compile("(?<=[0-9.]) ([-+]) (?=[-+]?[0-9.]*+(?:[eE][-+]?[0-9]++)?[ij])");

  /** NumPy pads a printed real part: {@code [1. +0.5j 0.25-1.j ]}. */
  private static final Pattern PADDED =
      Pattern.compile(
          "(?:[-+]?[0-9]++\\.[0-9]*+(?:e[-+][0-9]++)? ?[-+][0-9]++\\.[0-9]*+(?:e[-+][0-9]++)?j"
              + " ?)++");

  private final String mark;

  Delimiter(String mark) {
    this.mark = mark;
  }

  public static Delimiter named(Setting setting) {
    return valueOf(setting.oneOf("comma", "semicolon", "tab", "space").toUpperCase(Locale.ROOT));
  }

  /** The delimiter of some lines of data. */
  static Delimiter of(List<String> lines) {
    List<String> bare =
        lines.stream().map(line -> QUOTED.matcher(line).replaceAll("q").strip()).toList();
    if (bare.stream().anyMatch(line -> line.matches("[^;]*+;.*[^;].*") || line.endsWith(";;"))) {
      return SEMICOLON;
    }
    // "1,5 2,5" has decimal commas, and "1, 5, 2" does not.
    if (bare.stream().anyMatch(line -> line.matches(".*[^,\\s] *+\t\\s*+[^,\\s].*"))) {
      return TAB;
    }
    return bare.stream().anyMatch(line -> line.contains(",")) ? COMMA : SPACE;
  }

  /** The cells of a line, trimmed and unquoted, without empty ones at its end. */
  List<String> split(String line) {
    String ended =
        line.stripTrailing().endsWith(";") ? line.substring(0, line.lastIndexOf(';')) : line;
    String text = this == SPACE ? joinParts(ended.strip().replaceAll("\\s++", " ")) : ended;
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      if (at == text.length() || (!quoted && text.charAt(at) == mark.charAt(0))) {
        String cell = text.substring(start, at).strip();
        boolean wrapped =
            cell.length() > 1
                && (cell.charAt(0) == '"' || cell.charAt(0) == '\'')
                && cell.charAt(cell.length() - 1) == cell.charAt(0);
        cells.add(wrapped ? cell.substring(1, cell.length() - 1).strip() : cell);
        start = at + 1;
      } else if (text.charAt(at) == '"') {
        quoted = !quoted;
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** Closes the gaps within complex numbers, such as MATLAB's {@code 1 + 2i}. */
  private static String joinParts(String line) {
    return PADDED.matcher(line).matches()
        ? line.replaceAll("(?<!j) ", "")
        : LONE_SIGN.matcher(line).replaceAll("$1");
  }
}
