package dev.crest.job.analyze;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A finite complex number in one cell of text. */
record Cell(double re, double im) {
  private static final String NUMBER = "(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eEdD][-+]?[0-9]++)?+";
  private static final String UNIT = "(?:(" + NUMBER + ")\\*?[ijIJ]|(?:[ij]\\*?(" + NUMBER + ")?))";
  private static final Pattern REAL = Pattern.compile("[-+]?" + NUMBER);
  private static final Pattern COMPLEX =
      Pattern.compile("(?:([-+]?" + NUMBER + ")(?=[-+]))?([-+]{0,2})" + UNIT);
  private static final Pattern NOT_FINITE =
      Pattern.compile(
          "(?i)[(]?(?:[-+]?"
              + NUMBER
              + ")?[-+]{0,2}(?:nan|inf(?:inity)?|n/?a|null|none|#[a-z/0]+[!?]?)(?:[ij]|[-+].*)?[)]?");

  /**
   * Reads {@code 1.5}, {@code 1+2i}, {@code (1+2j)}, {@code 1+-2j}, {@code -i} and their like. Null
   * for anything else.
   */
  static @Nullable Cell parse(String cell) {
    String text = cell.indexOf(' ') < 0 ? cell : cell.replaceAll(" *+([-+*()]) *+", "$1");
    if (REAL.matcher(text).matches()) {
      return finite(number(text), 0);
    }
    // Only complex numbers come in parentheses: a spreadsheet may write (2) for −2.
    if (text.length() > 2 && text.startsWith("(") && text.endsWith(")")) {
      text = text.substring(1, text.length() - 1);
    }
    Matcher complex = COMPLEX.matcher(text);
    if (!complex.matches()) {
      return null;
    }
    String size = complex.group(3) != null ? complex.group(3) : complex.group(4);
    double sign = complex.group(2).chars().filter(c -> c == '-').count() == 1 ? -1 : 1;
    return finite(
        complex.group(1) == null ? 0 : number(complex.group(1)),
        sign * (size == null ? 1 : number(size)));
  }

  /**
   * Whether a cell is NaN, an infinity or a spreadsheet's error value: data gone wrong, not a
   * title.
   */
  static boolean isNotFinite(String cell) {
    return NOT_FINITE.matcher(cell).matches();
  }

  private static double number(String text) {
    return Double.parseDouble(text.replace('d', 'e').replace('D', 'e'));
  }

  private static @Nullable Cell finite(double re, double im) {
    return Double.isFinite(re) && Double.isFinite(im) ? new Cell(re, im) : null;
  }
}
