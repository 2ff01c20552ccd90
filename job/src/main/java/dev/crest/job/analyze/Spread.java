package dev.crest.job.analyze;

import dev.crest.job.tables.CurveSummary;
import dev.crest.stats.Bins;
import dev.crest.stats.Counts;
import java.util.DoubleSummaryStatistics;

/** The PMEPRs of some sequences, in room that does not grow with their number. */
final class Spread {
  private final Bins bins;
  private final Counts histogram = new Counts();
  private final DoubleSummaryStatistics pmeprs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics powers = new DoubleSummaryStatistics();
  private long least;
  private long largest;

  Spread(Bins bins) {
    this.bins = bins;
  }

  /** The sequence with this number, and the power that its peak was divided by. */
  void add(long number, double pmepr, double power) {
    least = pmepr < pmeprs.getMin() ? number : least;
    largest = pmepr > pmeprs.getMax() ? number : largest;
    pmeprs.accept(pmepr);
    powers.accept(power);
    // The bin below has the threshold 0, which has no value in dB.
    histogram.add(Math.max(1, bins.of(pmepr)), 1);
  }

  Counts histogram() {
    return histogram;
  }

  Bins bins() {
    return bins;
  }

  /** The number of the first sequence that has the largest PMEPR. */
  long largest() {
    return largest;
  }

  /** The sequences' numbers stand for their indices. */
  CurveSummary.Peaks peaks() {
    return new CurveSummary.Peaks(
        pmeprs.getCount(),
        powers.getAverage(),
        pmeprs.getMin(),
        Long.toString(least),
        pmeprs.getMax(),
        Long.toString(largest));
  }
}
