package dev.crest.stats;

import dev.crest.stats.Weights.Sums;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;

/**
 * The CCDF of weighted samples. The share above a bin is the weight above it over all the weight,
 * so it falls from 1 and never rises.
 *
 * <p>Samples of unequal weights tell as much as fewer equal ones would: (Σw)²/Σw², their
 * <b>effective number</b>. The odds of the share are the weight above over the weight below. The
 * variance of their logarithm is about 1/e + 1/f, for the effective numbers e and f on the two
 * sides, and the interval takes that logarithm for a normal variable.
 */
public final class WeightedCcdf implements Ccdf {
  /**
   * With fewer effective samples above a bin the interval cannot be trusted, and the curve ends.
   */
  private static final int LEAST_EFFECTIVE = 10;

  /** A normal variable is within so many standard deviations of its mean 95 times in 100. */
  private static final double DEVIATIONS = 1.959963984540054;

  private final List<Share> shares = new ArrayList<>();

  /**
   * The lowest bin always has a step, however few the samples are.
   *
   * @param lastBin no member of the family lies in a higher one
   */
  public WeightedCcdf(Weights weights, long lastBin) {
    NavigableMap<Long, Sums> byBin = weights.byBin();
    List<Sums> bins = List.copyOf(byBin.values());
    Sums[] above = new Sums[bins.size()];
    above[bins.size() - 1] = Sums.NONE;
    for (int k = bins.size() - 2; k >= 0; k--) {
      above[k] = above[k + 1].plus(bins.get(k + 1));
    }
    Sums below = Sums.NONE;
    for (int k = 0; k < bins.size(); k++) {
      below = below.plus(bins.get(k));
      double effective = effective(above[k], bins.get(k).largest());
      if (k == bins.size() - 1 && byBin.lastKey() >= lastBin) {
        shares.add(Share.exactly(0));
      } else if (effective >= LEAST_EFFECTIVE) {
        shares.add(share(above[k].sum() / below.sum(), 1 / effective + 1 / effective(below, 0)));
      } else {
        if (k == 0) {
          shares.add(
              new Share(above[k].sum() / (above[k].sum() + below.sum()), new Interval(0, 1)));
        }
        break;
      }
    }
  }

  /**
   * The effective number of some samples, allowing for one more that was not drawn. Weights fall as
   * the peak rises. So a sample that just missed a bin's threshold shows how heavy one that is just
   * above it would be, even if all that were drawn are far higher and lighter.
   */
  private static double effective(Sums drawn, double unseen) {
    return drawn.sum() * drawn.sum() / (drawn.squares() + unseen * unseen);
  }

  private static Share share(double odds, double variance) {
    double factor = StrictMath.exp(DEVIATIONS * Math.sqrt(variance));
    return new Share(ofOdds(odds), new Interval(ofOdds(odds / factor), ofOdds(odds * factor)));
  }

  private static double ofOdds(double odds) {
    return 1 / (1 + 1 / odds);
  }

  @Override
  public int steps() {
    return shares.size();
  }

  @Override
  public Share above(int step) {
    return shares.get(step);
  }
}
