package dev.crest.job.report;

import dev.crest.job.tables.CurveSummary;
import dev.crest.job.tables.Row;
import dev.crest.stats.Quantiles;
import dev.crest.stats.Quantiles.Quantile;
import dev.crest.sweep.Mode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A few quantiles of each curve in words, for the terminal and the page alike: the median, the
 * level that papers compare, and the rarest.
 *
 * @param quantiles those of each curve, from 0.5 down
 */
public record QuantileText(List<CurveSummary> curves, List<List<Quantile>> quantiles) {
  private static final int MOST_DECIMALS = 9;

  /** Whether no curve has enough members for any quantile. */
  public boolean isEmpty() {
    return quantiles.stream().allMatch(List::isEmpty);
  }

  public String heading() {
    boolean sampled = curves.stream().anyMatch(curve -> curve.measuring().sampled());
    return "The PMEPR that a share of the members exceeds, rounded up to a bin."
        + (sampled ? " For samples, +/- spans the 95% interval." : "");
  }

  public List<Row> rows() {
    return IntStream.range(0, curves.size())
        .mapToObj(k -> row(curves.get(k), quantiles.get(k)))
        .toList();
  }

  private static Row row(CurveSummary curve, List<Quantile> all) {
    Row row = new Row().with("curve", curve.name());
    for (double level : new double[] {0.5, Trace.RARE}) {
      row.with(
          "at " + Quantiles.text(level),
          all.stream()
              .filter(quantile -> quantile.level() == level)
              .findAny()
              .map(quantile -> cell(curve, quantile))
              .orElse(null));
    }
    Optional<Quantile> rarest = rarest(curve, all);
    return row.with(
            "rarest share", rarest.map(quantile -> Quantiles.text(quantile.level())).orElse(null))
        .with("at the rarest", rarest.map(quantile -> cell(curve, quantile)).orElse(null));
  }

  /** A weighted curve may go far beyond the level that was asked for, which is the one to show. */
  private static Optional<Quantile> rarest(CurveSummary curve, List<Quantile> all) {
    double asked = Objects.requireNonNullElse(curve.measuring().tail(), 0.0);
    return all.stream()
        .filter(quantile -> quantile.level() <= asked)
        .findFirst()
        .or(() -> all.stream().reduce((first, second) -> second));
  }

  private static String cell(CurveSummary curve, Quantile quantile) {
    int places =
        Math.min(
            MOST_DECIMALS,
            BigDecimal.valueOf(curve.measuring().binWidth()).stripTrailingZeros().scale());
    double reach =
        Math.max(quantile.threshold() - quantile.low(), quantile.high() - quantile.threshold());
    return SummaryText.decimals(quantile.threshold(), places)
        + (curve.measuring().sampled() ? " +/- " + SummaryText.decimals(reach, places) : "");
  }

  /** What a reader must know of the weighted curves. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    if (curves.stream().anyMatch(curve -> curve.measuring().mode() == Mode.WEIGHTED)) {
      remarks.add(
          "A weighted curve draws high peaks on purpose. Its max PMEPR is only the highest that was"
              + " drawn, and its intervals are approximate.");
    }
    IntStream.range(0, curves.size())
        .forEach(k -> shortfall(curves.get(k), quantiles.get(k)).ifPresent(remarks::add));
    return remarks;
  }

  /**
   * A remark if the first level that a weighted curve lacks is within its depth, and its family has
   * a member that rare.
   */
  private static Optional<String> shortfall(CurveSummary curve, List<Quantile> all) {
    Double asked = curve.measuring().tail();
    double lacking = Quantiles.level(all.size());
    return asked == null || lacking < Math.max(asked, curve.rarestShare())
        ? Optional.empty()
        : Optional.of(
            curve.name()
                + ": its samples do not support the level "
                + Quantiles.text(lacking)
                + ". Try more --samples.");
  }
}
