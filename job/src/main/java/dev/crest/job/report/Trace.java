package dev.crest.job.report;

import dev.crest.job.tables.CcdfRows.Step;
import dev.crest.job.tables.CurveSummary;
import dev.crest.stats.Bins;
import dev.crest.stats.Quantiles.Quantile;
import dev.crest.sweep.Mode;
import java.util.List;
import java.util.Objects;

/**
 * One curve of PMEPRs as the report needs it.
 *
 * @param steps the occupied bins in order, less those that lower the CCDF by under 0.5%, which
 *     would not show. The first at or below {@link #RARE} is kept. A weighted curve has none beyond
 *     a tenth of the level that it was asked to reach.
 * @param quantiles all that the curve supports
 */
record Trace(CurveSummary summary, List<Step> steps, List<Quantile> quantiles) {
  /** The share of words above the peak at which curves with stages are compared. */
  static final double RARE = 1e-3;

  String name() {
    return summary.name();
  }

  Label label() {
    return Label.ofCurve(name(), summary.population().family(), summary.n());
  }

  Trace renamed(String name) {
    return new Trace(summary.renamed(name), steps, quantiles);
  }

  void add(Step step) {
    double last = steps.isEmpty() ? Double.POSITIVE_INFINITY : steps.get(steps.size() - 1).ccdf();
    Double tail = summary.measuring().tail();
    boolean shows = step.ccdf() < 0.995 * last || (step.ccdf() <= RARE && last > RARE);
    if (shows && (tail == null || last > tail / 10)) {
      steps.add(step);
    }
  }

  /** Whether members may lie above its top bin: it is sampled, and no proof ends it there. */
  boolean isOpen() {
    return isSampled() && !summary.bounds().proves(quantile(0));
  }

  /** Curves for which this is equal look the same. */
  Object shape() {
    return List.of(
        isOpen(),
        steps.stream().map(step -> List.of(step.threshold(), step.ccdf(), step.high())).toList());
  }

  /** The claimed bound, or else the proved one; infinite if there is neither. */
  double bound() {
    Double claimed = summary.bounds().claimed();
    return claimed != null
        ? claimed
        : Objects.requireNonNullElse(summary.bounds().proved(), Double.POSITIVE_INFINITY);
  }

  /** Whether it has a bound, and no member is above that. */
  boolean keepsABound() {
    return Double.isFinite(bound()) && summary.peaks().max() <= bound() + Bins.TOLERANCE;
  }

  double binWidth() {
    return summary.measuring().binWidth();
  }

  /**
   * The top bin is the last step, since the CCDF falls to 0 there. Only a weighted curve ends
   * before.
   */
  long inTopBin() {
    return last().count();
  }

  private Step last() {
    return steps.get(steps.size() - 1);
  }

  boolean isWeighted() {
    return summary.measuring().mode() == Mode.WEIGHTED;
  }

  /** Whether it has too few samples to come down to a level. */
  boolean endsAbove(double ccdf) {
    return last().ccdf() > ccdf || (isSampled() && summary.rarestShare() > ccdf);
  }

  boolean isSampled() {
    return summary.measuring().sampled();
  }

  /**
   * The first threshold at which the CCDF is at most this, or else the one at which the curve ends.
   */
  double quantile(double ccdf) {
    return steps.stream()
        .filter(step -> step.ccdf() <= ccdf)
        .findFirst()
        .orElse(last())
        .threshold();
  }

  /** Whether most members lie so near the bound that a plain axis cannot tell them apart. */
  boolean isCrowded() {
    return keepsABound() && quantile(0.5) > 0.98 * bound();
  }
}
