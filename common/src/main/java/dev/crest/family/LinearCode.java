package dev.crest.family;

import dev.crest.InputException;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Sequence;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A binary linear code on a constellation, as a family. A message's first bit takes the first row
 * of the generator. The sum of the rows and the scrambler becomes symbols by the labels of uncoded
 * words. A member's index is its message.
 */
public final class LinearCode extends ListFamily {
  private static final int MAX_ROWS = Integer.numberOfTrailingZeros(WordTable.MAX_WORDS);
  private static final int MAX_SYMBOLS = 4096;

  private final Constellation constellation;

  // As the label of each symbol.
  private final int[][] rows;
  private final int[] scrambler;

  /**
   * Refuses rows that do not fill whole symbols, or are dependent. Each text is 0s and 1s, and the
   * scrambler may be empty.
   */
  public static LinearCode of(
      String name,
      String place,
      Claims claims,
      Constellation constellation,
      List<String> rows,
      String scrambler) {
    int bits = rows.isEmpty() ? 0 : rows.get(0).length();
    if (bits == 0 || rows.size() > MAX_ROWS || bits > MAX_SYMBOLS * constellation.bits()) {
      throw new InputException(
          "a generator needs 1 to "
              + MAX_ROWS
              + " rows of 1 to "
              + MAX_SYMBOLS
              + " symbols, not "
              + rows.size()
              + " of "
              + bits
              + " bits");
    } else if (bits % constellation.bits() != 0) {
      throw new InputException(
          "the rows have "
              + bits
              + " bits, which do not fill whole symbols of "
              + constellation.label()
              + ", with "
              + constellation.bits()
              + " bits each");
    } else if (!scrambler.isEmpty() && scrambler.length() != bits) {
      throw new InputException(
          "the scrambler has " + scrambler.length() + " bits, and the rows have " + bits);
    }
    requireIndependent(rows);
    return new LinearCode(
        name,
        place,
        claims,
        constellation,
        rows,
        scrambler.isEmpty() ? "0".repeat(bits) : scrambler);
  }

  /** By Gaussian elimination. */
  private static void requireIndependent(List<String> rows) {
    List<BigInteger> reduced = new ArrayList<>();
    for (String text : rows) {
      String row = "row " + (reduced.size() + 1) + " of the generator ";
      if (text.length() != rows.get(0).length()) {
        throw new InputException(
            row + "has " + text.length() + " bits, and the first has " + rows.get(0).length());
      }
      BigInteger rest = new BigInteger(text, 2);
      for (BigInteger earlier : reduced) {
        rest = rest.min(rest.xor(earlier));
      }
      if (rest.signum() == 0) {
        throw new InputException(
            row
                + "is dependent: it is zero or a sum of earlier rows, so two messages would have"
                + " one word");
      }
      reduced.add(rest);
    }
  }

  private LinearCode(
      String name,
      String place,
      Claims claims,
      Constellation constellation,
      List<String> rows,
      String scrambler) {
    super(
        name,
        constellation.label(),
        place,
        1 << rows.size(),
        claims,
        scrambler.length() / constellation.bits());
    this.constellation = constellation;
    this.rows = rows.stream().map(row -> labels(row, constellation.bits())).toArray(int[][]::new);
    this.scrambler = labels(scrambler, constellation.bits());
  }

  private static int[] labels(String bits, int each) {
    return IntStream.range(0, bits.length() / each)
        .map(i -> Integer.parseInt(bits, i * each, (i + 1) * each, 2))
        .toArray();
  }

  /** No word is stored: a symbol is the sum of two labels, one for each half of the message. */
  @Override
  Space buildLength(int n) {
    int lowBits = rows.length / 2;
    char[] low = sums(rows.length - lowBits, rows.length, scrambler);
    char[] high = sums(0, rows.length - lowBits, new int[n]);
    int[] points = new int[1 << constellation.bits()];
    IntUnaryOperator label = PointLabelling.of(constellation);
    IntStream.range(0, points.length).forEach(point -> points[label.applyAsInt(point)] = point);
    Sequence byLabel = constellation.points().pick(points);
    WordTable table =
        new WordTable(
            1 << rows.length,
            n,
            byLabel,
            (word, place) ->
                high[(word >> lowBits) * n + place]
                    ^ low[(word & ((1 << lowBits) - 1)) * n + place]);
    // In BPSK and QPSK a distance is a multiple of the number of bits that differ.
    return new ListSpace(
        table,
        constellation.isPsk() ? n : meanEnergy(byLabel),
        constellation.isPsk(),
        constellation.bits() <= 2);
  }

  /**
   * For each choice among the rows from one up to another, their sum with a start. The last row is
   * the lowest bit.
   */
  private char[] sums(int from, int to, int[] start) {
    int n = start.length;
    char[] sums = new char[n << (to - from)];
    for (int at = 0; at < sums.length; at++) {
      int choice = at / n;
      sums[at] =
          (char)
              (choice == 0
                  ? start[at]
                  : sums[at - Integer.lowestOneBit(choice) * n]
                      ^ rows[to - 1 - Integer.numberOfTrailingZeros(choice)][at % n]);
    }
    return sums;
  }

  /** At each place, the labels that occur at all occur equally often. */
  private double meanEnergy(Sequence byLabel) {
    double sum = 0;
    for (int place = 0; place < scrambler.length; place++) {
      int[] labels = {scrambler[place]};
      for (int[] row : rows) {
        int added = row[place];
        labels =
            Arrays.stream(labels)
                .flatMap(label -> IntStream.of(label, label ^ added))
                .distinct()
                .toArray();
      }
      sum += byLabel.pick(labels).energy() / labels.length;
    }
    return sum;
  }
}
