package dev.crest.stats;

/**
 * The CCDF of members that all count the same. It is exact if they are the whole family, and has
 * Clopper–Pearson intervals if they are a uniform sample.
 */
public final class CountedCcdf implements Ccdf {
  private final long[] exceeding;
  private final long members;
  private final boolean sampled;

  public CountedCcdf(Counts histogram, boolean sampled) {
    exceeding = histogram.sumsAbove();
    members = exceeding[0] + histogram.get(histogram.keys()[0]);
    this.sampled = sampled;
  }

  @Override
  public int steps() {
    return exceeding.length;
  }

  @Override
  public Share above(int step) {
    double share = (double) exceeding[step] / members;
    return sampled
        ? new Share(share, Interval.clopperPearson(exceeding[step], members))
        : Share.exactly(share);
  }
}
