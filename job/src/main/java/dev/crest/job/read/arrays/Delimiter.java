package dev.crest.job.read.arrays;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What separates the cells of a line. With any but a comma, a comma within a number is its decimal
 * mark.
 */
public enum Delimiter {
  COMMA(','),
  SEMICOLON(';'),
  TAB('\t'),
  SPACE(' '),
  /** Markdown's. */
  BAR('|'),
  /** LaTeX's. */
  AMPERSAND('&');

  private static final Pattern ANY = Pattern.compile("[,;\t|&]");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern LONE_SIGN =
      Pattern.compile("(?<=[0-9.]) ([-+]) (?=[-+]?[0-9.,]*+(?:[eE][-+]?[0-9]++)?(?:f0)?\\*?[ijI])");

  /** NumPy pads a printed real part: {@code [1. +0.5j 0.25-1.j ]}. */
  private static final Pattern PADDED =
      Pattern.compile(
          "(?:[-+]?[0-9]++\\.[0-9]*+(?:e[-+][0-9]++)? ?[-+][0-9]++\\.[0-9]*+(?:e[-+][0-9]++)?j"
              + " ?)++");

  private final char mark;

  Delimiter(char mark) {
    this.mark = mark;
  }

  /** The delimiter of the lines that have most numbers. */
  static Delimiter of(List<String> all) {
    List<String> lines = all.stream().filter(Numerals::areMostOf).limit(1000).toList();
    if (lines.isEmpty()) {
      lines = all.stream().filter(line -> line.matches("(?s).*[-+0-9].*")).limit(1000).toList();
    }
    List<String> bare =
        lines.stream()
            .map(line -> QUOTED.matcher(line).replaceAll("q"))
            .map(line -> Numerals.PAIR.matcher(line).replaceAll("p").strip())
            .toList();
    // One label with a semicolon in it decides nothing.
    long cut = bare.stream().filter(line -> ANY.matcher(line).find()).count();
    for (Delimiter rare : List.of(BAR, AMPERSAND, SEMICOLON, TAB)) {
      long count = bare.stream().filter(rare::divides).count();
      if (count > 0 && 2 * count > cut) {
        return rare;
      }
    }
    return bare.stream().anyMatch(line -> line.contains(",")) ? COMMA : SPACE;
  }

  private boolean divides(String line) {
    return switch (this) {
      case SEMICOLON -> line.matches("[^;]*+;.*[^;].*") || line.endsWith(";;");
      // "1,5 2,5" has decimal commas, and "1, 5, 2" does not.
      case TAB -> line.matches(".*[^,\\s] *+\t\\s*+[^,\\s].*");
      default -> line.indexOf(mark) >= 0;
    };
  }

  /** The cells of a line, trimmed and unquoted, without empty ones at its end. */
  List<String> split(String line) {
    String text = line.stripTrailing();
    text = text.endsWith(";") ? text.substring(0, text.length() - 1) : text;
    if (this == SPACE) {
      text = joinParts(text.strip().replaceAll("\\s++", " "));
    } else if (this == AMPERSAND) {
      text = text.replaceAll("\\\\\\\\|\\\\hline|\\$", "");
    }
    List<String> cells = new ArrayList<>();
    Matcher pair = Numerals.PAIR.matcher(text);
    int nextPair = this == COMMA && pair.find() ? pair.start() : -1;
    boolean quoted = false;
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      if (at == nextPair) {
        at = pair.end() - 1;
        nextPair = pair.find() ? pair.start() : -1;
      } else if (at == text.length() || (!quoted && text.charAt(at) == mark)) {
        cells.add(unquoted(text.substring(start, at)));
        start = at + 1;
      } else if (text.charAt(at) == '"' && (quoted || text.substring(start, at).isBlank())) {
        boolean doubled = quoted && text.startsWith("\"\"", at);
        at += doubled ? 1 : 0;
        quoted = doubled || !quoted;
      }
    }
    return trimmed(cells);
  }

  static List<String> trimmed(List<String> cells) {
    int size = cells.size();
    while (size > 0 && cells.get(size - 1).isEmpty()) {
      size--;
    }
    return cells.subList(0, size);
  }

  static String unquoted(String text) {
    String cell = text.strip();
    boolean wrapped =
        cell.length() > 1
            && (cell.charAt(0) == '"' || cell.charAt(0) == '\'')
            && cell.charAt(cell.length() - 1) == cell.charAt(0);
    return wrapped ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"").strip() : cell;
  }

  /** Closes the gaps within complex numbers, such as MATLAB's {@code 1 + 2i}. */
  private static String joinParts(String line) {
    return PADDED.matcher(line).matches()
        ? line.replaceAll("(?<!j) ", "")
        : LONE_SIGN.matcher(line).replaceAll("$1");
  }
}
