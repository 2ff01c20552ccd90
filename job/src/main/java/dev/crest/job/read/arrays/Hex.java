package dev.crest.job.read.arrays;

import java.math.BigInteger;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Rewrites the words that a program marks as hexadecimal: {@code 0x7FFF}, Verilog's {@code
 * 16'h7FFF} and VHDL's {@code x"7FFF"}. One whose meaning is in doubt stays, and is no number.
 */
final class Hex {
  /** A cast, a sign, a width, VHDL's mark and the digits; then another word, or a plain number. */
  private static final Pattern WORD =
      Pattern.compile(
          "(?i)(?:\\(int[0-9]+_t\\) ?|(?<![\\w.]))(-?)(?:0x|([1-9][0-9]?)'s?h|(x\"(?=\\w++\")))"
              + "([0-9a-f][0-9a-f_]{0,999}+)(?:(?<=x\"\\w{1,1000})\"|u?l*+\\b)"
              + "(?=((?:\\s*+,\\s*+|[ \t;]++)(?:0x|x\"|[0-9]++'))|([,;\t ]++[-+0-9])|)");

  /** A type stands before its words, except for NumPy's. */
  private static final Pattern TYPE =
      Pattern.compile(
          "(?:np\\.|\\b)(?:(?:u?int|[iu])(?:8|16|32)(?![0-9])|(?:unsigned )?short|int\\b)");

  private Hex() {}

  static boolean isWord(String text) {
    return WORD.matcher(text).matches();
  }

  /** Bits if the base is 2, and else a number: in two's complement where its width is stated. */
  static String decimal(String text, Syntax syntax, Ledger ledger) {
    NavigableMap<Integer, String> types = new TreeMap<>(Map.of(-1, "", text.length() + 1, ""));
    TYPE.matcher(text).results().forEach(type -> types.put(type.start(), type.group()));
    return WORD.matcher(text).replaceAll(word -> rewritten(word, text, types, syntax, ledger));
  }

  private static String rewritten(
      MatchResult word,
      String text,
      NavigableMap<Integer, String> types,
      Syntax syntax,
      Ledger ledger) {
    int base = syntax.base();
    String type = types.ceilingEntry(word.end()).getValue();
    type = type.startsWith("np.") ? type.substring(3) : types.lowerEntry(word.end()).getValue();
    int declared = type.matches("i.*[0-9]|short") ? Numerals.wholes(type + " 16")[0] : 0;
    BigInteger value = new BigInteger(word.group(4).replace("_", ""), 16);
    int typed = 4 * word.group(4).replace("_", "").length();
    int width = word.group(3) != null || base == 2 ? typed : declared;
    width = word.group(2) != null ? Integer.parseInt(word.group(2)) : width;
    if (word.group(6) != null && (word.start() == 0 || text.charAt(word.start() - 1) == '\n')) {
      return "$0"; // it may label its row
    } else if (syntax.signedBits() > 0) {
      return word.group(1) + value; // its sign is found later, like a decimal word's
    } else if (base == 2 && value.bitLength() > 1) {
      boolean alone = word.group(5) == null && value.bitLength() <= width;
      return alone ? value.setBit(width).toString(2).substring(1) : "$0";
    }
    boolean positive = value.bitLength() < (width > 0 ? width : Math.max(8, typed));
    if (base > 0 ? value.doubleValue() < base : positive || !word.group(1).isEmpty()) {
      return word.group(1) + value;
    } else if (base > 0 || value.bitLength() > width) {
      return "$0";
    }
    ledger.note("took hexadecimal words for numbers of " + width + " bits in two's complement");
    return value.subtract(BigInteger.ONE.shiftLeft(width)).toString();
  }
}
