package dev.crest.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A path through some variables, as the order in which it visits them. Variable 0 is the highest
 * bit of a number.
 */
final class VariablePaths {
  private VariablePaths() {}

  /** The value that the k-th variable of a path has in a number. */
  static int value(int[] path, int k, int x) {
    return x >> (path.length - 1 - path[k]) & 1;
  }

  /**
   * For each number x, the exponent of ξ from the path's signs and from an affine phase.
   *
   * @param skipped the edge that ends at this place of the path has no sign; 0 for none
   * @param coefficients one for each variable, and the constant
   */
  static int[] exponents(int[] path, int skipped, int[] coefficients, int order) {
    int m = path.length;
    int[] neighbours = new int[m];
    for (int k = 1; k < m; k++) {
      if (k != skipped) {
        neighbours[path[k]] |= 1 << (m - 1 - path[k - 1]);
        neighbours[path[k - 1]] |= 1 << (m - 1 - path[k]);
      }
    }
    int[] exponents = new int[1 << m];
    exponents[0] = coefficients[m];
    for (int variable = m - 1, known = 1; variable >= 0; variable--, known *= 2) {
      for (int x = 0; x < known; x++) {
        exponents[known + x] =
            exponents[x]
                + coefficients[variable]
                + order / 2 * Integer.bitCount(x & neighbours[variable]);
      }
    }
    return exponents;
  }

  /** The coefficients of an affine phase that has some exponents at 0 and at the powers of two. */
  static int[] coefficients(int m, IntUnaryOperator exponent, int order) {
    int[] coefficients = new int[m + 1];
    Arrays.setAll(
        coefficients,
        v ->
            (v == m
                    ? exponent.applyAsInt(0)
                    : exponent.applyAsInt(1 << (m - 1 - v)) - exponent.applyAsInt(0))
                & (order - 1));
    return coefficients;
  }

  /** Whether some exponents have a term in the product of two variables, each given by its bit. */
  static boolean hasProduct(IntUnaryOperator exponent, int a, int b, int order) {
    return (product(exponent, 0, a, b) & (order - 1)) != 0;
  }

  /** The coefficient of the product of two bits, where the other bits are x. */
  static int product(IntUnaryOperator exponent, int x, int a, int b) {
    return exponent.applyAsInt(x | a | b)
        - exponent.applyAsInt(x | a)
        - exponent.applyAsInt(x | b)
        + exponent.applyAsInt(x);
  }

  /** The same path from its other end. */
  static int[] reversed(int[] path) {
    return IntStream.range(0, path.length).map(k -> path[path.length - 1 - k]).toArray();
  }

  /**
   * The walks through all m variables along the edges of a graph, each of which takes the first
   * edge that it can. If the graph is a path, they are its two directions.
   *
   * @param edge is asked about the bits of two variables
   */
  static List<int[]> through(int m, BiPredicate<Integer, Integer> edge) {
    List<int[]> paths = new ArrayList<>();
    for (int start = 0; start < m; start++) {
      List<Integer> path = new ArrayList<>(List.of(start));
      for (int next = 0; next < m; next++) {
        if (!path.contains(next)
            && edge.test(1 << (m - 1 - path.get(path.size() - 1)), 1 << (m - 1 - next))) {
          path.add(next);
          next = -1;
        }
      }
      if (path.size() == m) {
        paths.add(path.stream().mapToInt(v -> v).toArray());
      }
    }
    return paths;
  }

  /** As {@code show} and an export give it, where variable 0 has the first number. */
  static List<Integer> numbered(int[] path, int first) {
    return Arrays.stream(path).map(v -> v + first).boxed().toList();
  }
}
