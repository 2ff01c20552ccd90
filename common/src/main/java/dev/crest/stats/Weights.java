package dev.crest.stats;

import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The weights of a weighted curve's samples, by bin. They span dozens of powers of ten, and a sum
 * of doubles would depend on the order of the merges. So each weight is rounded to a <b>grade</b>,
 * which is 4, 5, 6 or 7 times a power of two, and the samples of each bin and grade are counted.
 *
 * <p>The rounding goes up or down at random, so that it is right on average: 4.25 becomes 5 one
 * time in four. That adds under 2% to the mean square of a weight.
 */
public final class Weights {
  /** The bits of a double that a grade leaves out. It keeps the exponent and two more. */
  private static final int DROPPED = 50;

  private static final int GRADE_BITS = Long.SIZE - 1 - DROPPED;

  /** The sum of some weights, that of their squares, and the largest. */
  record Sums(double sum, double squares, double largest) {
    static final Sums NONE = new Sums(0, 0, 0);

    Sums plus(Sums other) {
      return new Sums(sum + other.sum, squares + other.squares, Math.max(largest, other.largest));
    }
  }

  private final Counts counts = new Counts();

  /**
   * The grade that a positive weight is rounded to by 64 random bits. It never falls as the weight
   * rises.
   */
  public static int grade(double weight, long random) {
    return (int)
        ((Double.doubleToLongBits(weight) + (random >>> (Long.SIZE - DROPPED))) >>> DROPPED);
  }

  /** The weight of a grade. */
  public static double of(int grade) {
    return Double.longBitsToDouble((long) grade << DROPPED);
  }

  /** Counts one sample. */
  public void add(long bin, int grade) {
    counts.add(bin << GRADE_BITS | grade, 1);
  }

  /** The samples by bin and grade, in one key. This is all that has to be merged or saved. */
  public Counts counts() {
    return counts;
  }

  /** The sums of each occupied bin. */
  NavigableMap<Long, Sums> byBin() {
    NavigableMap<Long, Sums> bins = new TreeMap<>();
    for (long key : counts.keys()) {
      double weight = of((int) key & ((1 << GRADE_BITS) - 1));
      double sum = weight * counts.get(key);
      bins.merge(key >> GRADE_BITS, new Sums(sum, sum * weight, weight), Sums::plus);
    }
    return bins;
  }
}
