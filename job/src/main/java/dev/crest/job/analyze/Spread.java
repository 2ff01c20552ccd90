package dev.crest.job.analyze;

import dev.crest.job.tables.Row;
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

  /** Its columns of the table {@code summary}. */
  Row summary() {
    return new Row()
        .with("members", pmeprs.getCount())
        .with("mean_power", powers.getAverage())
        .with("min_pmepr", pmeprs.getMin())
        .with("max_pmepr", pmeprs.getMax())
        .with("min_index", Long.toString(least))
        .with("max_index", Long.toString(largest));
  }
}
