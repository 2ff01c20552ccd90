package dev.crest.offset;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A function from some bits to Z_H, as a sum of products of them. A term's mask has bit s if the
 * product has variable s: 2·y_1·y_2 + 3 is {3: 2, 0: 3}.
 */
public final class Polynomial {
  /** Masks are longs. */
  public static final int MAX_VARIABLES = 62;

  final int order;

  /** No coefficient is 0. */
  final SortedMap<Long, Integer> terms = new TreeMap<>();

  private Polynomial(int order) {
    this.order = order;
  }

  /** coefficient·Π y_s over the bits s of a mask. */
  public static Polynomial term(int order, long mask, long coefficient) {
    return new Polynomial(order).add(mask, coefficient);
  }

  /** The polynomial whose value is {@code values[y]}, with bit s of y as variable {@code at[s]}. */
  static Polynomial of(int order, int[] values, int[] at) {
    Polynomial sum = new Polynomial(order);
    int[] coefficients = monomials(values.clone());
    for (int term = 0; term < values.length; term++) {
      sum.add(spread(term, at), coefficients[term]);
    }
    return sum;
  }

  /** (H/2)·(y_1·y_2 + … + y_(m−1)·y_m), which is its own negative. */
  static Polynomial path(int order, int m) {
    Polynomial sum = new Polynomial(order);
    for (int k = 1; k < m; k++) {
      sum.add(3L << (k - 1), order / 2);
    }
    return sum;
  }

  private Polynomial add(long mask, long coefficient) {
    int sum = (int) (terms.getOrDefault(mask, 0) + coefficient) & (order - 1);
    if (sum == 0) {
      terms.remove(mask);
    } else {
      terms.put(mask, sum);
    }
    return this;
  }

  public Polynomial plus(Polynomial other) {
    Polynomial sum = new Polynomial(order);
    sum.terms.putAll(terms);
    other.terms.forEach(sum::add);
    return sum;
  }

  public Polynomial times(Polynomial other) {
    Polynomial product = new Polynomial(order);
    terms.forEach((a, c) -> other.terms.forEach((b, d) -> product.add(a | b, (long) c * d)));
    return product;
  }

  /** The terms of degree two or more. */
  Polynomial nonlinear() {
    Polynomial rest = new Polynomial(order).plus(this);
    rest.terms.keySet().removeIf(mask -> Long.bitCount(mask) < 2);
    return rest;
  }

  /** How many terms it has. */
  public int size() {
    return terms.size();
  }

  /** The variables that it depends on, in increasing order. */
  int[] variables() {
    long used = terms.keySet().stream().reduce(0L, (a, b) -> a | b);
    return IntStream.range(0, MAX_VARIABLES).filter(s -> ((used >> s) & 1) != 0).toArray();
  }

  /** Its values, by the number whose bit s is variable {@code at[s]}. These increase. */
  public int[] values(int[] at) {
    int[] values = new int[1 << at.length];
    terms.forEach(
        (mask, c) -> {
          int y = 0;
          for (long rest = mask; rest != 0; rest &= rest - 1) {
            y |= 1 << Arrays.binarySearch(at, Long.numberOfTrailingZeros(rest));
          }
          values[y] = c;
        });
    for (int bit = 1; bit < values.length; bit *= 2) {
      for (int y = bit; y < values.length; y = (y + 1) | bit) {
        values[y] = (values[y] + values[y ^ bit]) & (order - 1);
      }
    }
    return values;
  }

  /** Turns a function's values into the coefficients of its polynomial over Z, in place. */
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

  /** In the notation of study files, such as {@code 2*y[1]*y[2] + y[2] + 1}. */
  @Override
  public String toString() {
    Comparator<Long> highDegreeFirst = Comparator.comparingInt(mask -> -Long.bitCount(mask));
    StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
    for (long mask : terms.keySet().stream().sorted(highDegreeFirst).toList()) {
      StringJoiner product = new StringJoiner("*");
      int c = terms.getOrDefault(mask, 0);
      if (c != 1 || mask == 0) {
        product.add(Integer.toString(c));
      }
      for (long rest = mask; rest != 0; rest &= rest - 1) {
        product.add("y[" + (Long.numberOfTrailingZeros(rest) + 1) + "]");
      }
      sum.add(product.toString());
    }
    return sum.toString();
  }
}
