package dev.crest.stats;

import org.apache.commons.statistics.distribution.BetaDistribution;

/** A 95% confidence interval for a probability. */
public record Interval(double low, double high) {
  private static final double TAIL = 0.025;

  /** The Clopper–Pearson interval. For 0 hits in 100 trials it is 0 to 0.0362. */
  public static Interval clopperPearson(long hits, long trials) {
    double k = (double) hits;
    double rest = (double) (trials - hits);
    return new Interval(
        hits == 0 ? 0 : BetaDistribution.of(k, rest + 1).inverseCumulativeProbability(TAIL),
        hits == trials ? 1 : BetaDistribution.of(k + 1, rest).inverseSurvivalProbability(TAIL));
  }
}
