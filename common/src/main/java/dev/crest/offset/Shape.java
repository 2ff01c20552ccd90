package dev.crest.offset;

import dev.crest.sequence.Sequence;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A weight table w that is not yet tied to positions of the path. Bit s of an entry's number is the
 * value of the variable in slot s. Slots that the weights do not depend on are dropped.
 */
public final class Shape {
  /** The most variables that one offset may use. */
  public static final int MAX_VARIABLES = 10;

  private final Sequence weights;
  private final int[] slots;
  private final Function<int[], String> formula;

  /** The formula is given the position of every slot, dropped or not. */
  public Shape(Sequence table, Function<int[], String> formula) {
    this.formula = formula;
    int[] used =
        IntStream.range(0, Integer.numberOfTrailingZeros(table.length()))
            .filter(slot -> dependsOn(table, slot))
            .toArray();
    slots = used;
    weights =
        Sequence.of(
            1 << used.length,
            y -> table.re((int) spread(y, used)),
            y -> table.im((int) spread(y, used)));
  }

  /** w = 1. */
  public static Shape unit() {
    return new Shape(Sequence.of(1, y -> 1, y -> 0), positions -> "0");
  }

  /** (1+j)·(r_0 + r_1·j^s_1 + r_2·j^s_2 + …), from a table of values mod 4 for each s. */
  public static Sequence qamTable(int[] radii, int entries, List<int[]> offsets) {
    double[] re = new double[entries];
    double[] im = new double[entries];
    for (int p = 0; p < radii.length; p++) {
      for (int y = 0; y < entries; y++) {
        int s = p == 0 ? 0 : offsets.get(p - 1)[y] & 3;
        re[y] += s == 0 || s == 3 ? radii[p] : -radii[p];
        im[y] += s < 2 ? radii[p] : -radii[p];
      }
    }
    return Sequence.of(re, im);
  }

  /** The table of some offsets s, which also give the formula. */
  public static Shape of(Sequence table, List<int[]> offsets) {
    return new Shape(
        table,
        at ->
            offsets.isEmpty()
                ? "0"
                : offsets.stream().map(s -> polynomial(s, at)).collect(Collectors.joining("; ")));
  }

  /** A function mod 4 in the notation of study files, such as {@code 2*y[1]*y[2] + y[2] + 1}. */
  private static String polynomial(int[] values, int[] positions) {
    int[] coefficients = monomials(values.clone());
    Comparator<Integer> highDegreeFirst = Comparator.comparingInt(term -> -Integer.bitCount(term));
    StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
    for (int term : IntStream.range(0, values.length).boxed().sorted(highDegreeFirst).toList()) {
      int c = coefficients[term] & 3;
      if (c != 0) {
        StringJoiner product = new StringJoiner("*");
        if (c != 1 || term == 0) {
          product.add(Integer.toString(c));
        }
        for (int rest = term; rest != 0; rest &= rest - 1) {
          product.add("y[" + (positions[Integer.numberOfTrailingZeros(rest)] + 1) + "]");
        }
        sum.add(product.toString());
      }
    }
    return sum.toString();
  }

  private static boolean dependsOn(Sequence table, int slot) {
    return IntStream.range(0, table.length())
        .anyMatch(
            y ->
                table.re(y) != table.re(y ^ (1 << slot))
                    || table.im(y) != table.im(y ^ (1 << slot)));
  }

  /** Turns a function's values into the coefficients of its polynomial, in place. */
  static int[] monomials(int[] values) {
    for (int bit = 1; bit < values.length; bit *= 2) {
      for (int y = bit; y < values.length; y = (y + 1) | bit) {
        values[y] -= values[y ^ bit];
      }
    }
    return values;
  }

  /** Moves bit s of a mask to bit {@code places[s]}. */
  static long spread(long mask, int[] places) {
    long moved = 0;
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      moved |= 1L << places[Long.numberOfTrailingZeros(rest)];
    }
    return moved;
  }

  /** The offset that has slot s at {@code positions[s]}, which increase. */
  public Offset at(int... positions) {
    int[] used =
        slots.length == positions.length
            ? positions
            : Arrays.stream(slots).map(slot -> positions[slot]).toArray();
    return new Offset(weights, used, positions, formula);
  }
}
