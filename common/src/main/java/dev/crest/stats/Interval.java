package dev.crest.stats;

import org.apache.commons.statistics.distribution.BetaDistribution;

/** A 95% confidence interval for a probability. */
public record Interval(double low, double high) {
  private static final double TAIL = 0.025;

  /** An upper limit allows for an unseen trial with so many times the typical share. */
  private static final int LARGEST_BURST = 24;

  /** The Clopper–Pearson interval. For 0 hits in 100 trials it is 0 to 0.0362. */
  public static Interval clopperPearson(long hits, long trials) {
    double k = (double) hits;
    double rest = (double) (trials - hits);
    return new Interval(
        hits == 0 ? 0 : BetaDistribution.of(k, rest + 1).inverseCumulativeProbability(TAIL),
        hits == trials ? 1 : BetaDistribution.of(k + 1, rest).inverseSurvivalProbability(TAIL));
  }

  /**
   * For the mean of trials that each give a share from 0 to 1, from the sum of the shares and that
   * of their squares. The limits are quantiles of the mean under uniformly random weights, with one
   * more trial that stands for those that were not seen. Here that mean is taken for a beta
   * variable of the same variance.
   *
   * <p>For the lower limit the further trial has the share 0, and for the upper one {@link
   * #unseenShare}. If all the shares are 0 or 1, this is the Clopper–Pearson interval.
   */
  public static Interval ofShares(double sum, double squares, long trials) {
    double n = (double) trials;
    double unseen = unseenShare(sum, squares);
    return new Interval(
        sum == 0 ? 0 : quantile(sum, squares, n + 1, TAIL),
        sum == n ? 1 : quantile(sum + unseen, squares + unseen * unseen, n + 1, 1 - TAIL));
  }

  /**
   * The share of 1 would always be safe. But one word with a thousand wrong bits would outweigh
   * hundreds with one, and the limit would say nothing. So it is a large multiple of the typical
   * share, in which each trial counts by its own share. Where there is none, nothing is known of
   * it.
   */
  private static double unseenShare(double sum, double squares) {
    return sum == 0 ? 1 : Math.min(1, LARGEST_BURST * squares / sum);
  }

  private static double quantile(double sum, double squares, double n, double level) {
    double mean = sum / n;
    double size = mean * (1 - mean) * (n + 1) / (squares / n - mean * mean) - 1;
    return BetaDistribution.of(mean * size, (1 - mean) * size).inverseCumulativeProbability(level);
  }
}
