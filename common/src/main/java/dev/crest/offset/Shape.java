package dev.crest.offset;

import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A weight table w that is not yet tied to positions of the path. Bit s of an entry's number is the
 * value of the variable in slot s. Slots that the weights do not depend on are dropped.
 */
public final class Shape {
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
            y -> table.re((int) Polynomial.spread(y, used)),
            y -> table.im((int) Polynomial.spread(y, used)));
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
                : offsets.stream()
                    .map(s -> Polynomial.of(4, s, at).toString())
                    .collect(Collectors.joining("; ")));
  }

  private static boolean dependsOn(Sequence table, int slot) {
    return IntStream.range(0, table.length())
        .anyMatch(
            y ->
                table.re(y) != table.re(y ^ (1 << slot))
                    || table.im(y) != table.im(y ^ (1 << slot)));
  }

  /** An entry's number with its slots in reverse order. It is 0 if there are none. */
  public static int reversed(int entry, int slots) {
    return Integer.reverse(entry) >>> 1 >>> (31 - slots);
  }

  /** The offset that has slot s at {@code positions[s]}, which increase. */
  public Offset at(int... positions) {
    return at(List.of(), positions);
  }

  /** The same, with {@link Offset#flips}. */
  public Offset at(List<Polynomial> flips, int[] positions) {
    int[] used =
        slots.length == positions.length
            ? positions
            : Arrays.stream(slots).map(slot -> positions[slot]).toArray();
    return new Offset(used, flips) {
      @Override
      public Sequence weights() {
        return weights;
      }

      @Override
      public double symbolEnergy() {
        return weights.energy() / weights.length();
      }

      @Override
      public String formula() {
        return formula.apply(positions);
      }

      @Override
      public Sequence symbols(int[] entries, int order, int[] turns) {
        return Symbolwise.rotated(weights, entries, order, turns);
      }
    };
  }
}
