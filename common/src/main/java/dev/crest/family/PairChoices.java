package dev.crest.family;

import dev.crest.offset.PermutationSet;
import dev.crest.offset.Permutations;
import dev.crest.stats.Draws;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The construction from base pairs: its choices of parameters, their numbers, and the word of each.
 * A {@link PairSpace} takes out any duplicates.
 *
 * <p>A place in a word is a digit i below s and m bits x, with the digit above t of the bits. The
 * bits are put in the order of a path y. The symbol is then ξ^(c·x + c_0), times the path's signs,
 * times symbol i of one row of a {@link BasePairs.Form}:
 *
 * <ul>
 *   <li>With the pair at the path's <b>end</b>, that row is a or b as y_1 is 0 or 1.
 *   <li>With the pair on the <b>edge</b> from y_w to y_(w+1), it is the row in that entry of the
 *       form's matrix, and that edge has no sign. The reversed path gives the same words with
 *       another form, so only paths with π(1) &lt; π(m) are taken.
 * </ul>
 *
 * <p>A number has t, then w with 0 for the end, the path, the form, and the digits c_1, …, c_m,
 * c_0.
 */
final class PairChoices {
  /** One choice: t, w, the path, the number of the form, and the coefficients. */
  @SuppressWarnings("ArrayRecordComponent")
  record Choice(int below, int edge, int[] path, int form, int[] coefficients) {}

  final BasePairs base;
  final List<BasePairs.Form> forms;
  final int length;

  /** m: the bits of a place. */
  final int bits;

  /** How many values t takes. */
  final int digitPlaces;

  private final int order;
  private final int digitBits;
  private final int edges;
  private final PermutationSet allPaths;
  private final PermutationSet halfPaths;
  private final long all;
  private final long half;

  PairChoices(BasePairs base, int length, int digitPlaces) {
    this.base = base;
    this.length = length;
    this.digitPlaces = digitPlaces;
    forms = base.forms();
    bits = Lengths.m(length / base.length());
    order = base.order;
    digitBits = Integer.numberOfTrailingZeros(order);
    edges = base.golay ? bits - 1 : 0;
    allPaths = Permutations.ALL.set(bits);
    halfPaths = Permutations.HALF.set(bits);
    all = allPaths.size().longValueExact();
    half = halfPaths.size().longValueExact();
  }

  BigInteger count() {
    return BigInteger.valueOf(digitPlaces * (all + edges * half))
        .multiply(BigInteger.valueOf(forms.size()))
        .shiftLeft(digitBits * (bits + 1));
  }

  Choice choice(BigInteger number) {
    BigInteger[] coset =
        number
            .shiftRight(digitBits * (bits + 1))
            .divideAndRemainder(BigInteger.valueOf(forms.size()));
    long rank = coset[0].longValueExact() % (all + edges * half);
    int below = (int) (coset[0].longValueExact() / (all + edges * half));
    int edge = rank < all ? 0 : 1 + (int) ((rank - all) / half);
    int[] path = edge == 0 ? allPaths.unrank(rank) : halfPaths.unrank((rank - all) % half);
    return new Choice(
        below, edge, path, coset[1].intValue(), Digits.split(number, bits + 1, digitBits));
  }

  BigInteger number(Choice choice) {
    long rank =
        choice.edge == 0
            ? allPaths.rank(choice.path)
            : all + (choice.edge - 1) * half + halfPaths.rank(choice.path);
    return BigInteger.valueOf(choice.below * (all + edges * half) + rank)
        .multiply(BigInteger.valueOf(forms.size()))
        .add(BigInteger.valueOf(choice.form))
        .shiftLeft(digitBits * (bits + 1))
        .or(Digits.join(choice.coefficients, digitBits));
  }

  /** A uniform one. The end has twice the paths of an edge. */
  Choice draw(Draws draws) {
    int below = (int) draws.below(digitPlaces);
    int edge = (int) Math.max(0, draws.below(edges + 2) - 1);
    return new Choice(
        below,
        edge,
        (edge == 0 ? allPaths : halfPaths).draw(draws),
        (int) draws.below(forms.size()),
        Digits.draw(draws, bits + 1, digitBits));
  }

  /** Where in the word a digit and some bits lie. */
  int place(int below, int digit, int x) {
    return ((x >> below) * base.length() + digit) << below | (x & ((1 << below) - 1));
  }

  private int[] row(int edge, int[] path, int form, int x) {
    int before = edge == 0 ? 0 : VariablePaths.value(path, edge - 1, x);
    return forms.get(form).rows()[2 * before + VariablePaths.value(path, edge, x)];
  }

  int[] letters(Choice choice) {
    int[] exponents = VariablePaths.exponents(choice.path, choice.edge, choice.coefficients, order);
    int[] letters = new int[length];
    for (int x = 0; x < exponents.length; x++) {
      int[] row = row(choice.edge, choice.path, choice.form, x);
      for (int i = 0, at = place(choice.below, 0, x);
          i < row.length;
          i++, at += 1 << choice.below) {
        letters[at] = turned(row[i], exponents[x]);
      }
    }
    return letters;
  }

  private int turned(int letter, int turns) {
    return (letter & -order) | ((letter + turns) & (order - 1));
  }

  /**
   * A choice with these letters, if there is any. For the same letters times ξ it differs only in
   * c_0.
   */
  Optional<Choice> find(int[] letters) {
    for (int below = 0; below < digitPlaces; below++) {
      for (int[] path : paths(letters, below)) {
        for (int edge = 0; edge <= (path[0] < path[bits - 1] ? edges : 0); edge++) {
          for (int form = 0; form < forms.size(); form++) {
            Choice choice = fit(letters, below, edge, path, form);
            if (choice != null && Arrays.equals(letters(choice), letters)) {
              return Optional.of(choice);
            }
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Two variables are neighbours if their product has a sign, or if both choose the row. */
  private List<int[]> paths(int[] letters, int below) {
    int[] first = IntStream.range(0, base.length()).map(i -> letters[place(below, i, 0)]).toArray();
    IntPredicate choosesRow = x -> !isRow(letters, below, x, first);
    return VariablePaths.through(
        bits,
        (a, b) ->
            VariablePaths.hasProduct(x -> letters[place(below, 0, x)], a, b, order)
                || (choosesRow.test(a) && choosesRow.test(b)));
  }

  /** Whether the letters at some bits are a row times a power of ξ. */
  private boolean isRow(int[] letters, int below, int x, int[] row) {
    int turns = letters[place(below, 0, x)] - row[0];
    for (int i = 0; i < row.length; i++) {
      if (letters[place(below, i, x)] != turned(row[i], turns)) {
        return false;
      }
    }
    return true;
  }

  /** With the only coefficients that could fit, unless the first row is wrong already. */
  private @Nullable Choice fit(int[] letters, int below, int edge, int[] path, int form) {
    if (!isRow(letters, below, 0, row(edge, path, form, 0))) {
      return null;
    }
    IntUnaryOperator exponent = x -> letters[place(below, 0, x)] - row(edge, path, form, x)[0];
    return new Choice(below, edge, path, form, VariablePaths.coefficients(bits, exponent, order));
  }

  /** Whether it is proved that no two choices give the same word. docs/lengths.md has the proof. */
  boolean areDistinct() {
    int[][] rows = forms.get(0).rows();
    boolean unlike =
        IntStream.range(0, base.length())
            .anyMatch(i -> (rows[1][i] - rows[0][i] - rows[1][0] + rows[0][0]) % order != 0);
    // Only in PSK do the phases alone tell whether a word is a member.
    boolean psk = base.alphabet().length() == order;
    return unlike
        && !new DigitClash(forms, order)
            .isPossible(digitPlaces - 1, bits, phases -> !psk || find(phases).isPresent());
  }
}
