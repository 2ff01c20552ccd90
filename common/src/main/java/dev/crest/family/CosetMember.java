package dev.crest.family;

import dev.crest.offset.Offset;
import dev.crest.offset.Polynomial;
import dev.crest.sequence.Sequence;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A(x) = w(y)·(−1)^(y_1·y_2 + … + y_(m−1)·y_m)·ξ^(c_1·x_1 + … + c_m·x_m + c). */
public final class CosetMember implements Member {
  private final CosetSpace space;
  private final int offset;
  private final int[] permutation;
  private final int[] coefficients;

  CosetMember(CosetSpace space, int offset, int[] permutation, int[] coefficients) {
    this.space = space;
    this.offset = offset;
    this.permutation = permutation;
    this.coefficients = coefficients;
  }

  public CosetSpace space() {
    return space;
  }

  /** The member of its coset with the coefficients c_1, …, c_m, c. */
  public CosetMember with(int[] others) {
    return new CosetMember(space, offset, permutation, others);
  }

  /** The number of its offset in the space. */
  public int offsetNumber() {
    return offset;
  }

  /** π(1), …, π(m), each less one. */
  public int[] permutation() {
    return permutation.clone();
  }

  /** c_1, …, c_m, c. */
  public int[] coefficients() {
    return coefficients.clone();
  }

  /** The variable at position k of the path is bit {@code bit(k)} of the subcarrier number. */
  public int bit(int k) {
    return space.m() - 1 - permutation[k];
  }

  /** The coefficient of the variable at position k of the path. */
  public int coefficient(int k) {
    return coefficients[permutation[k]];
  }

  @Override
  public BigInteger index() {
    return space.index(offset, permutation, coefficients);
  }

  /** Each variable, from the lowest bit on, doubles the symbols that are known. */
  @Override
  public Sequence symbols() {
    int m = space.m();
    int[] positions = new int[m];
    for (int k = 0; k < m; k++) {
      positions[bit(k)] = k;
    }
    Offset weights = space.offset(offset);
    int minus = space.order() / 2;
    int[] entries = new int[1 << m];
    int[] turns = new int[1 << m];
    turns[0] = coefficients[m];
    for (int bit = 0, known = 1; bit < m; bit++, known *= 2) {
      int k = positions[bit];
      int neighbours = (k > 0 ? 1 << bit(k - 1) : 0) | (k < m - 1 ? 1 << bit(k + 1) : 0);
      int entry = weights.entry(1 << k);
      int c = coefficient(k);
      for (int i = 0; i != known; i++) {
        entries[known + i] = entries[i] | entry;
        turns[known + i] = turns[i] + c + minus * Integer.bitCount(i & neighbours);
      }
    }
    return weights.symbols(entries, space.order(), turns);
  }

  /** For each subcarrier, the number whose bit k is the variable at position k. */
  private int[] pathValues() {
    int[] y = new int[space.length()];
    for (int k = 0; k < space.m(); k++) {
      y[1 << bit(k)] = 1 << k;
    }
    for (int i = 1; i < y.length; i++) {
      y[i] = y[i - Integer.lowestOneBit(i)] | y[Integer.lowestOneBit(i)];
    }
    return y;
  }

  @Override
  public Map<String, Object> parameters() {
    Map<String, Object> parameters = new LinkedHashMap<>();
    int[] fromOne = new int[permutation.length];
    Arrays.setAll(fromOne, k -> permutation[k] + 1);
    parameters.put("permutation", Digits.list(fromOne));
    parameters.put("offset", space.formula(offset));
    parameters.put("coefficients", Digits.list(coefficients));
    return parameters;
  }

  /** The set that the offset's flips give, or else the mates A·(−1)^y_1 and A·(−1)^y_m. */
  @Override
  public List<List<Sequence>> sets(Sequence symbols) {
    List<Polynomial> flips = space.offset(offset).flips();
    if (flips.isEmpty()) {
      return IntStream.of(bit(0), bit(space.m() - 1))
          .mapToObj(bit -> List.of(symbols, symbols.rotated(2, i -> i >> bit)))
          .toList();
    }
    int[] y = pathValues();
    List<Sequence> set = new ArrayList<>(List.of(symbols));
    for (Polynomial flip : flips) {
      int[] values = flip.values(IntStream.range(0, space.m()).toArray());
      set.addAll(set.stream().map(a -> a.rotated(2, i -> values[y[i]])).toList());
    }
    return List.of(List.copyOf(set));
  }
}
