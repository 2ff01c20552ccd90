package dev.crest.job.read.arrays;

import dev.crest.job.read.arrays.Cell.Bad;
import dev.crest.job.read.arrays.Cell.Label;
import dev.crest.job.read.arrays.Cell.Notation;
import dev.crest.job.read.arrays.Cell.Run;
import dev.crest.job.read.arrays.Cell.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Tells what kind of {@link Cell} a text is. */
public final class Cells {
  /** A plus that is no part of a number. */
  private static final Pattern LONE_PLUS = Pattern.compile("\\+(?<![\\w.].)[-+0]*+ *+(?![\\w.(])");

  private static final Pattern SIGNS = Pattern.compile("(?=0*+[-+])[-+0]++");
  private static final Pattern DIGITS = Pattern.compile("[0-9]++");
  private static final Pattern RULE = Pattern.compile("[-=_*~:#+`]{2,}+|#");
  private static final Pattern DATE =
      Pattern.compile(
          "[0-9]{4}([-/.][0-9]{1,2}){2}([ T][0-9:.+Z-]++)?|([0-9]{1,2}[-/.]){2}[0-9]{4}"
              + "|[0-9]{1,2}(:[0-9]{2}){1,2}");

  /** No number at all, or an expression. */
  private static final Pattern NOT_A_WORD =
      Pattern.compile(
          "(?i)[-+(0-9.e]*?(?:nan|inf(?:inity)?|n/?a|null|none|#[a-z/0]+[!?]?)(?:[ij]|[-+].*)?[)]?"
              + "|.*(?:(?<![a-z])(?:sqrt|exp|cos|sin)[(\\[]|[\u221a\u22ee\u22ef]).*"
              + "|-?(?:pi|\u03c0|[ij])(?:[*/].*)?|\u2026|\\\\[lcv]?dots|=.*[^=]");

  private static final int KEPT = 4096;

  private final int base;
  private final boolean signs;
  private final Map<String, Cell> known = new HashMap<>();

  /** Only if a file has a lone plus are its dashes symbols, and not rules or blanks. */
  Cells(CharSequence content, int base) {
    this.base = base;
    signs = base == 0 && LONE_PLUS.matcher(content).find();
  }

  List<Cell> of(List<String> texts) {
    return texts.stream().map(this::of).toList();
  }

  /** Most files repeat a few symbols, which then share their cells. */
  Cell of(String text) {
    Cell cell = known.get(text);
    if (cell == null) {
      cell = parse(text);
      if (known.size() < KEPT) {
        known.put(text, cell);
      }
    }
    return cell;
  }

  private Cell parse(String text) {
    if (text.isEmpty()) {
      return Cell.Label.EMPTY;
    }
    if (signs && SIGNS.matcher(text).matches() && !text.matches("[-+]0")) {
      int sign = text.equals("+") ? 1 : -1;
      return text.length() > 1 ? characters(text) : new Value(sign, 0, Notation.SIGN, text);
    }
    if (DIGITS.matcher(text).matches()) {
      if (base > 0 && text.length() > Math.max(3, Integer.toString(base).length())) {
        return characters(text);
      }
      if (text.length() > 3 && text.startsWith("0")) {
        return new Bad(text);
      }
    }
    Value value = Numerals.parse(text);
    if (value != null) {
      return value;
    }
    if (text.length() > 4 && Numerals.areMostOf(text) && Numerals.count(text) > 2) {
      return list(text);
    }
    return isWord(text) && !Hex.isWord(text) ? new Label(text) : new Bad(text);
  }

  private Cell characters(String text) {
    return text.chars().anyMatch(c -> base > 0 && c - '0' >= base)
        ? new Bad(text)
        : new Run(text, text.chars().mapToObj(c -> of(Character.toString(c))).toList());
  }

  /** A list that was saved into one cell. */
  private Cell list(String text) {
    String inside = text.replaceFirst("(?s)^\\[(.*)\\]$", "$1");
    List<String> items = (inside.contains(", ") ? Delimiter.COMMA : Delimiter.SPACE).split(inside);
    if (items.size() < 3 || items.stream().anyMatch(item -> Numerals.parse(item) == null)) {
      return new Bad(text);
    }
    return new Run(text, of(items));
  }

  /** What starts like a number needs three letters to be a word, as {@code 16QAM} has. */
  private static boolean isWord(String text) {
    long letters = text.chars().filter(c -> Character.isLetter(c) || c > 0xA0).count();
    return RULE.matcher(text).matches()
        || DATE.matcher(text).matches()
        || (letters >= ("-+.(0123456789".indexOf(text.charAt(0)) < 0 ? 1 : 3)
            && (text.length() > 200 || !NOT_A_WORD.matcher(text).matches()));
  }

  /** The refusal of a cell that stands where a number must. */
  public static String complaint(Cell cell) {
    String text = cell.text();
    if (cell.isEmpty()) {
      return "the cell is empty. Write 0 for a zero symbol";
    }
    if (cell instanceof Cell.Unread) {
      return text;
    }
    String advice = "Correct or remove it";
    if (DIGITS.matcher(text).matches()) {
      advice = "For packed phases give --phases H, with H above every digit";
    } else if (Hex.isWord(text)) {
      advice =
          "Declare it as int16_t or the like, or give --signed 16. For a line of bits, give"
              + " --phases 2. In front of a row, put : after a label, or [ ] around symbols";
    } else if (cell instanceof Run) {
      advice = "Give each sequence a line of its own, or give --delimiter";
    } else if (text.matches("(?s).{0,99}[0-9ij)][\\s,;]+[-+(0-9].*")) {
      advice = "If the cells were split wrongly, give --delimiter";
    } else if (text.matches("\\.\\.\\.|[\u2026\u22ee\u22ef]")) {
      advice = "Print or save all the symbols";
    }
    return Ledger.quote(text) + " is not a finite number. " + advice;
  }
}
