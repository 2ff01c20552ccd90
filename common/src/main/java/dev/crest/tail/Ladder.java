package dev.crest.tail;

import dev.crest.sequence.Constellation;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/**
 * Chooses the strengths of the rungs. One strength serves one level of the CCDF: words whose
 * relative entropy is E have peaks that about n·e^(−E) of plain words reach. So the rungs are
 * spaced evenly in E, from where the plain samples thin out down to the depth that is asked for.
 */
final class Ladder {
  /** The most nats from one rung to the next. It gives seven rungs for a depth of 1e-12. */
  private static final double SPACING = 4.5;

  /**
   * The share of all of a word's entropy that the top rung may take. Short words cannot be as rare
   * as any depth, and at this share the highest of them are already drawn often.
   */
  private static final double MOST = 0.85;

  private static final int HALVINGS = 40;

  private final Constellation constellation;
  private final int length;
  private final double top;

  Ladder(Constellation constellation, int length, double depth) {
    this.constellation = constellation;
    this.length = length;
    top =
        Math.min(
            StrictMath.log(length / depth),
            MOST * length * constellation.bits() * StrictMath.log(2));
  }

  /** The relative entropy of the top rung. */
  double top() {
    return top;
  }

  /** The strengths above 0, in rising order. */
  double[] strengths() {
    double bottom = Math.min(StrictMath.log(length) + 1, top / 2);
    int steps = (int) Math.ceil((top - bottom) / SPACING);
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(k -> strength(bottom + (top - bottom) * k / steps))
        .toArray();
  }

  /** By bisection, which is spelt out because the samples of a seed depend on its every digit. */
  private double strength(double entropy) {
    DoublePredicate isWeak =
        strength -> length * new TiltedSymbol(constellation, strength).entropy() < entropy;
    double low = 0;
    double high = 1;
    while (isWeak.test(high)) {
      high *= 2;
    }
    for (int k = 0; k < HALVINGS; k++) {
      double middle = (low + high) / 2;
      if (isWeak.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
