package dev.crest.job.read.arrays;

import dev.crest.job.read.arrays.Cell.Notation;
import dev.crest.job.read.arrays.Cell.Value;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as people type them, and as MATLAB, NumPy, Octave, C++, Julia and Mathematica print. */
public final class Numerals {
  private static final String EXPONENT = "(?:(?:[eEdD]|\\*\\^)[-+]?[0-9]++)?+";

  /** A fraction may end in the {@code f} of C, the {@code f0} of Julia or Mathematica's tick. */
  private static final String NUMBER =
      "(?:(?:[0-9]++\\.[0-9]*+|\\.[0-9]++)`?+E(?:[fF]0?+)?+|[0-9]++EL?+)".replace("E", EXPONENT);

  private static final String SIGNED = "[-+]?" + NUMBER;
  private static final String IMAGINARY =
      "([-+]{0,2})(?:(" + NUMBER + ")\\*?(?:im|[fF]?[ijIJ][fF]?)|[ijI](?:\\*?(" + NUMBER + "))?)";
  private static final String MAKER = "(?:[\\w.:]*(?i:complex|cplx)\\w*+(?:<\\w++>)?|CMPLXF?)";

  private static final Pattern WHOLE = Pattern.compile("(?<![0-9])[0-9]{1,9}(?![0-9])");
  private static final Pattern REAL = Pattern.compile(SIGNED);
  private static final Pattern COMPLEX =
      Pattern.compile("(?:(" + SIGNED + ")(?=[-+]))?" + IMAGINARY);
  private static final Pattern REVERSED = Pattern.compile("(.{0,40}[ijI])([-+]" + NUMBER + ")");
  private static final Pattern TYPED =
      Pattern.compile("(?:(?:np|numpy)\\.(?:u?int|float|complex)[0-9]*+|complex)\\((.*)\\)");

  /** Two parts with a comma between: {@code (1,-1)} as C++ prints it, or {@code complex(1, -1)}. */
  static final Pattern PAIR =
      Pattern.compile(
          String.format(
              "\\((%1$s),(%1$s)\\)|(?<![\\w.:])%2$s[(\\[] *+(%1$s) *+, *+(%1$s) *+[)\\]]",
              SIGNED, MAKER));

  private Numerals() {}

  /** Null for anything but one finite number. A comma that is left in it is a decimal mark. */
  public static @Nullable Value parse(String cell) {
    String text = cell.replace("_Complex_I", "I");
    if (cell.indexOf(' ') >= 0) {
      text = text.replaceAll(" *+([-+*()]) *+", "$1").replaceFirst(" (?=I$)", "");
    }
    Notation style = text.indexOf('.') >= 0 ? Notation.POINT : Notation.PLAIN;
    if (text.indexOf(',') >= 0) {
      Matcher pair = PAIR.matcher(text);
      if (pair.matches()) {
        int at = pair.group(1) != null ? 1 : 3;
        return value(number(pair.group(at)), number(pair.group(at + 1)), Notation.POINT, cell);
      }
      text = text.replace(',', '.');
      style = Notation.COMMA;
    }
    Matcher typed = TYPED.matcher(text);
    text = typed.matches() ? typed.group(1) : text;
    if (REAL.matcher(text).matches()) {
      double real = number(text);
      return value(real, 0, style == Notation.PLAIN && real != 0 ? Notation.WHOLE : style, cell);
    }
    // Only complex numbers come in parentheses: a spreadsheet may write (2) for −2.
    if (text.length() > 2 && text.startsWith("(") && text.endsWith(")")) {
      text = text.substring(1, text.length() - 1);
    }
    Matcher complex = COMPLEX.matcher(text);
    if (!complex.matches()) {
      Matcher reversed = REVERSED.matcher(text);
      String unit = reversed.matches() ? reversed.group(1) : "";
      if (unit.isEmpty()
          || !complex.reset(reversed.group(2) + "+" + unit.replaceFirst("^\\+", "")).matches()) {
        return null;
      }
    }
    String size = complex.group(3) != null ? complex.group(3) : complex.group(4);
    double sign = complex.group(2).chars().filter(c -> c == '-').count() == 1 ? -1 : 1;
    double re = complex.group(1) == null ? 0 : number(complex.group(1));
    return value(re, sign * (size == null ? 1 : number(size)), style, cell);
  }

  private static double number(String text) {
    if (text.chars().allMatch(c -> c == 'e' || (c >= '+' && c <= '9'))) {
      return Double.parseDouble(text);
    }
    return Double.parseDouble(text.replaceAll("[`L]|[fF]0?$", "").replaceFirst("[dD]|\\*\\^", "e"));
  }

  private static @Nullable Value value(double re, double im, Notation style, String text) {
    String typed =
        style == Notation.WHOLE || text.length() < 12 || text.endsWith("j)") ? text : null;
    return Double.isFinite(re) && Double.isFinite(im) ? new Value(re, im, style, typed) : null;
  }

  /** The first pieces of a text between anything that may delimit numbers. */
  private static List<String> pieces(String text) {
    String[] pieces = text.split("[\\s,;\"'|&\\[\\]{}()\\\\$]++", 50);
    return Arrays.stream(pieces).filter(piece -> !piece.matches("[-+]?")).toList();
  }

  /** The runs of digits in a text, unless they are too long for an int. */
  public static int[] wholes(String text) {
    return WHOLE.matcher(text).results().mapToInt(run -> Integer.parseInt(run.group())).toArray();
  }

  /** How many numbers a text has, up to about 50. */
  static long count(String text) {
    return pieces(text).stream().filter(piece -> parse(piece) != null).count();
  }

  static boolean areMostOf(String text) {
    return 2 * count(text) > pieces(text).size();
  }
}
