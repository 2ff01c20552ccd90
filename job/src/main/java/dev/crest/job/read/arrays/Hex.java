package dev.crest.job.read.arrays;

import java.math.BigInteger;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Rewrites the words that a program marks as hexadecimal: {@code 0x7FFF}, Verilog's {@code
 * 16'h7FFF} and VHDL's {@code x"7FFF"}. One whose meaning is in doubt stays, and is no number.
 */
final class Hex {
  static final Pattern WORD =
      Pattern.compile(
          "(?i)(?<![\\w.])(-?)(?:0x|([1-9][0-9]?)'s?h|(x\"))([0-9a-f][0-9a-f_]{0,999}+)(?:\"(?<=x\"\\w{1,1000}\")|u?l*+\\b)");

  private static final Pattern SIGNED =
      Pattern.compile("\\b(?:int|i)(8|16|32)(?:_t)?\\b|\\b(short)\\b");
  private static final Pattern UNSIGNED = Pattern.compile("\\b(?:unsigned|u(?:int)?(?:8|16|32))");

  private Hex() {}

  /** Bits if the base is 2, and else a number: in two's complement where its width is stated. */
  static String decimal(String text, int base, Ledger ledger) {
    if (!WORD.matcher(text).find()) {
      return text;
    }
    List<Integer> types =
        SIGNED
            .matcher(text)
            .results()
            .map(type -> type.group(1) == null ? 16 : Integer.parseInt(type.group(1)))
            .distinct()
            .toList();
    int declared = types.size() == 1 && !UNSIGNED.matcher(text).find() ? types.get(0) : 0;
    return WORD.matcher(text)
        .replaceAll(
            word -> {
              String digits = word.group(4).replace("_", "");
              BigInteger value = new BigInteger(digits, 16);
              int width =
                  word.group(2) != null
                      ? Integer.parseInt(word.group(2))
                      : word.group(3) != null || base == 2 ? 4 * digits.length() : declared;
              String after = text.substring(word.end(), Math.min(text.length(), word.end() + 40));
              boolean listed = after.matches("(?is)(\\s*+,\\s*+|[ \t;]++)(0x|x\"|[0-9]+').*");
              boolean label =
                  (word.start() == 0 || text.charAt(word.start() - 1) == '\n')
                      && !listed
                      && after.matches("(?s)[,;\t ]++[-+0-9].*");
              if (base == 2 && value.bitLength() > 1) {
                return listed || label || value.bitLength() > width
                    ? "$0"
                    : value.setBit(width).toString(2).substring(1);
              }
              boolean plain = base > 0 || !word.group(1).isEmpty();
              if (label
                  || (!plain
                      && value.bitLength()
                          > (width > 0 ? width : Math.max(7, 4 * digits.length() - 1)))) {
                return "$0";
              }
              if (!plain && width > 0 && value.testBit(width - 1)) {
                ledger.note(
                    "took hexadecimal words for numbers of " + width + " bits in two's complement");
                return value.subtract(BigInteger.ONE.shiftLeft(width)).toString();
              }
              return word.group(1) + value;
            });
  }
}
