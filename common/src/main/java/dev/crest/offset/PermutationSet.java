package dev.crest.offset;

import dev.crest.stats.Draws;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A set of permutations that is decided by the relative order of π at a few key positions, held as
 * the orders that are allowed. "π(1) &lt; π(m)" is one order of two keys. Members are numbered
 * lexicographically, without being listed.
 */
public final class PermutationSet {
  /** Room for every order of eight keys. */
  private static final int MAX_ORDERS = 40_320;

  /** All that fit a long. */
  private static final long[] FACTORIAL =
      IntStream.rangeClosed(0, 20).mapToLong(k -> factorial(k).longValueExact()).toArray();

  /** The condition π(low) &lt; π(high). */
  public record Less(int low, int high) {}

  private final int m;

  /** Each lists the same key positions, by increasing π. */
  final List<int[]> orders;

  private final BigInteger size;

  PermutationSet(int m, List<int[]> orders) {
    this.m = m;
    this.orders = orders;
    size = factorial(m).divide(factorial(keyCount())).multiply(BigInteger.valueOf(orders.size()));
  }

  public static BigInteger factorial(int m) {
    BigInteger product = BigInteger.ONE;
    for (int k = 2; k <= m; k++) {
      product = product.multiply(BigInteger.valueOf(k));
    }
    return product;
  }

  private int keyCount() {
    return orders.isEmpty() ? 0 : orders.get(0).length;
  }

  /** The positions of π that decide whether π∘σ is in the set, which must not be empty. */
  public IntStream keys(int[] sigma) {
    return Arrays.stream(orders.get(0)).map(k -> sigma[k]);
  }

  /** How many orders of those positions it allows. */
  public int orders() {
    return orders.size();
  }

  public BigInteger size() {
    return size;
  }

  public boolean isEmpty() {
    return orders.isEmpty();
  }

  public boolean contains(int[] permutation) {
    for (int[] order : orders) {
      int k = 1;
      while (k < order.length && permutation[order[k - 1]] < permutation[order[k]]) {
        k++;
      }
      if (k >= order.length) {
        return true;
      }
    }
    return false;
  }

  /** Those that meet all the conditions. */
  public PermutationSet with(List<Less> conditions) {
    return filter(conditions, true);
  }

  /** Those that fail some condition. */
  public PermutationSet without(List<Less> conditions) {
    return filter(conditions, false);
  }

  private PermutationSet filter(List<Less> conditions, boolean wanted) {
    List<int[]> split = orders;
    for (Less less : conditions) {
      split = splitBy(splitBy(split, less.low), less.high);
    }
    List<int[]> kept =
        split.stream()
            .filter(
                order ->
                    wanted
                        == conditions.stream()
                            .allMatch(c -> place(order, c.low) < place(order, c.high)))
            .toList();
    return kept.size() == split.size() ? this : new PermutationSet(m, kept);
  }

  /** The same set with one more key, which may stand anywhere in each order. */
  private static List<int[]> splitBy(List<int[]> orders, int key) {
    if (orders.isEmpty() || place(orders.get(0), key) >= 0) {
      return orders;
    }
    List<int[]> split = new ArrayList<>();
    for (int[] order : orders) {
      for (int at = 0; at <= order.length; at++) {
        int[] longer = Arrays.copyOf(order, order.length + 1);
        System.arraycopy(order, at, longer, at + 1, order.length - at);
        longer[at] = key;
        split.add(longer);
      }
      if (split.size() > MAX_ORDERS) {
        throw new OutOfReach();
      }
    }
    return split;
  }

  private static int place(int[] order, int key) {
    for (int at = 0; at < order.length; at++) {
      if (order[at] == key) {
        return at;
      }
    }
    return -1;
  }

  /** The permutation that has this many before it. */
  public int[] unrank(long rank) {
    int[] permutation = new int[m];
    int unused = (1 << m) - 1;
    long rest = rank;
    for (int k = 0; k < m; k++) {
      for (int values = unused; ; values &= values - 1) {
        permutation[k] = Integer.numberOfTrailingZeros(values);
        long ways = completions(permutation, k + 1, unused & ~(1 << permutation[k]));
        if (rest < ways) {
          break;
        }
        rest -= ways;
      }
      unused &= ~(1 << permutation[k]);
    }
    return permutation;
  }

  public long rank(int[] permutation) {
    int[] prefix = new int[m];
    int unused = (1 << m) - 1;
    long rank = 0;
    for (int k = 0; k < m; k++) {
      for (int values = unused & ((1 << permutation[k]) - 1); values != 0; values &= values - 1) {
        prefix[k] = Integer.numberOfTrailingZeros(values);
        rank += completions(prefix, k + 1, unused & ~(1 << prefix[k]));
      }
      prefix[k] = permutation[k];
      unused &= ~(1 << prefix[k]);
    }
    return rank;
  }

  /**
   * How many members begin with the prefix. In each order, the keys that are still open choose
   * unused values from the gap between their placed neighbours; the other positions take the rest.
   */
  private long completions(int[] prefix, int length, int unused) {
    long total = 0;
    for (int[] order : orders) {
      long ways = 1;
      int free = m - length;
      int open = 0;
      int floor = -1;
      for (int at = 0; at <= order.length && ways > 0; at++) {
        if (at < order.length && order[at] >= length) {
          open++;
          continue;
        }
        int ceiling = at < order.length ? prefix[order[at]] : m;
        int gap =
            ceiling < floor ? -1 : Integer.bitCount(unused & ((1 << ceiling) - (1 << (floor + 1))));
        ways *= gap < open ? 0 : FACTORIAL[gap] / FACTORIAL[open] / FACTORIAL[gap - open];
        free -= open;
        open = 0;
        floor = ceiling;
      }
      total += ways * FACTORIAL[free];
    }
    return total;
  }

  /** A uniform member: shuffles until one is in the set. */
  public int[] draw(Draws draws) {
    int[] permutation = new int[m];
    if (keyCount() == m) {
      int[] order = orders.get((int) draws.below(orders.size()));
      for (int value = 0; value < m; value++) {
        permutation[order[value]] = value;
      }
      return permutation;
    }
    do {
      for (int k = 0; k < m; k++) {
        int other = (int) draws.below(k + 1);
        permutation[k] = permutation[other];
        permutation[other] = k;
      }
    } while (!contains(permutation));
    return permutation;
  }
}
