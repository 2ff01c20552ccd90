package dev.crest.job.report;

import dev.crest.job.tables.Row;
import dev.crest.stats.Bins;
import java.util.List;

/**
 * One curve as the report needs it.
 *
 * @param steps the occupied bins in order, less those that lower the CCDF by under 0.5%, which
 *     would not show
 */
record Trace(Row summary, List<Step> steps) {
  /**
   * The CCDF from this threshold up to the next, with its confidence interval, and the bin's
   * members.
   */
  record Step(double threshold, double ccdf, double low, double high, long count) {}

  String name() {
    return summary.text("curve");
  }

  void add(Row row) {
    Step step =
        new Step(
            row.number("threshold"),
            row.number("ccdf"),
            row.number("ccdf_low"),
            row.number("ccdf_high"),
            row.whole("count"));
    if (steps.isEmpty() || step.ccdf < 0.995 * steps.get(steps.size() - 1).ccdf) {
      steps.add(step);
    }
  }

  /** Whether members may lie above its top bin: it is sampled, and no proof ends it there. */
  boolean isOpen() {
    return isSampled() && !(summary.number("proved_bound") <= quantile(0) + Bins.TOLERANCE);
  }

  /** Curves for which this is equal look the same. */
  Object shape() {
    return List.of(
        isOpen(),
        steps.stream().map(step -> List.of(step.threshold, step.ccdf, step.high)).toList());
  }

  /** The claimed bound, or else the proved one; NaN if there is neither. */
  double bound() {
    return summary.number(summary.get("claimed_bound") != null ? "claimed_bound" : "proved_bound");
  }

  /** The top bin is always the last step, since the CCDF falls to 0 there. */
  long inTopBin() {
    return steps.get(steps.size() - 1).count;
  }

  boolean isSampled() {
    return summary.text("mode").equals("sampled");
  }

  /** The first threshold at which the CCDF is at most this. */
  double quantile(double ccdf) {
    return steps.stream().filter(step -> step.ccdf <= ccdf).findFirst().orElseThrow().threshold;
  }

  /** Whether most members lie so near the bound that a plain axis cannot tell them apart. */
  boolean isCrowded() {
    return quantile(0.5) > 0.98 * bound() && summary.number("max_pmepr") <= bound() + 1e-9;
  }
}
