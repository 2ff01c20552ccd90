package dev.crest.job.read.arrays;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What separates cells. With any but a comma, a comma within a number is its decimal mark. */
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
  private static final Pattern WHOLE = Pattern.compile("\"[^\"]*+\"|" + Numerals.PAIR);
  private static final Pattern LONE_SIGN =
      Pattern.compile("(?<=[0-9.]) ([-+]) (?=[-+]?[0-9.,]*+(?:[eE][-+]?[0-9]++)?(?:f0)?\\*?[ijI])");

  /** NumPy pads a printed real part: {@code [1. +0.5j 0.25-1.j ]}. */
  private static final Pattern PADDED =
      Pattern.compile(
          "(?:[-+]?[0-9]++\\.[0-9]*+(?:e[-+][0-9]++)? ?[-+][0-9]++\\.[0-9]*+(?:e[-+][0-9]++)?j"
              + " ?)++");

  private final char mark;

  /** Up to the next mark that is neither in quotes nor between the parts of a number. */
  private final Pattern cell;

  Delimiter(char mark) {
    this.mark = mark;
    String quoted = "(?:[ \t&&[^M]]*+\"(?:[^\"]|\"\")*+\"?)?+".replace('M', mark);
    String pair = mark == ',' ? "(?=[(a-zA-Z])(?:" + Numerals.PAIR + ")|" : "";
    cell = Pattern.compile(quoted + "(?:" + pair + "[^" + mark + "])*+");
  }

  /** The delimiter of the lines that have most numbers. */
  static Delimiter of(List<String> all) {
    List<String> lines = all.stream().filter(Numerals::areMostOf).limit(1000).toList();
    if (lines.isEmpty()) {
      lines = all.stream().filter(line -> line.matches("(?s).*[-+0-9].*")).limit(1000).toList();
    }
    List<String> bare = lines.stream().map(l -> WHOLE.matcher(l).replaceAll("q").strip()).toList();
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
    Matcher next = cell.matcher(text);
    for (int at = 0; at <= text.length() && next.find(at); at = next.end() + 1) {
      cells.add(unquoted(next.group()));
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
    boolean quoted = cell.length() > 1 && (cell.charAt(0) == '"' || cell.charAt(0) == '\'');
    boolean wrapped = quoted && cell.endsWith(cell.substring(0, 1));
    return wrapped ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"").strip() : cell;
  }

  /** Closes the gaps within complex numbers, such as MATLAB's {@code 1 + 2i}. */
  private static String joinParts(String line) {
    boolean padded = PADDED.matcher(line).matches();
    return padded ? line.replaceAll("(?<!j) ", "") : LONE_SIGN.matcher(line).replaceAll("$1");
  }
}
