package dev.crest.family;

import dev.crest.offset.Offset;
import dev.crest.sequence.Sequence;
import java.math.BigInteger;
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

  /** The number of its offset in the space. */
  public int offsetNumber() {
    return offset;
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

  @Override
  public Sequence symbols() {
    int[] y = new int[space.length()];
    int[] linear = new int[space.length()];
    linear[0] = coefficients[space.m()];
    for (int k = 0; k < space.m(); k++) {
      y[1 << bit(k)] = 1 << k;
    }
    for (int i = 1; i < y.length; i++) {
      int lowest = Integer.lowestOneBit(i);
      y[i] = y[i - lowest] | y[lowest];
      linear[i] = linear[i - lowest] + coefficient(Integer.numberOfTrailingZeros(y[lowest]));
    }
    Offset w = space.offset(offset);
    int minus = space.order() / 2;
    return Sequence.of(
            y.length, i -> w.weights().re(w.entry(y[i])), i -> w.weights().im(w.entry(y[i])))
        .rotated(space.order(), i -> minus * Integer.bitCount(y[i] & (y[i] >> 1)) + linear[i]);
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

  /** The mates A·(−1)^y_1 and A·(−1)^y_m. */
  @Override
  public List<List<Sequence>> sets(Sequence symbols) {
    return IntStream.of(bit(0), bit(space.m() - 1))
        .mapToObj(bit -> List.of(symbols, symbols.rotated(2, i -> i >> bit)))
        .toList();
  }
}
