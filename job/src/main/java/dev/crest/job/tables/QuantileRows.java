package dev.crest.job.tables;

import dev.crest.job.store.Folder;
import dev.crest.stats.Quantiles.Quantile;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Writes and reads the table {@code quantiles}, which has a row for each curve and each level that
 * it supports.
 */
public final class QuantileRows {
  private QuantileRows() {}

  static Row row(CurveSummary curve, Quantile quantile) {
    return CcdfRows.at(curve, quantile.threshold())
        .with("ccdf", quantile.level())
        .with("threshold_low", quantile.low())
        .with("threshold_high", quantile.high());
  }

  /** The quantiles of each of a folder's curves, in their order, whichever release wrote it. */
  public static List<List<Quantile>> read(Folder folder, List<CurveSummary> curves)
      throws IOException {
    Optional<Map<String, List<Quantile>>> derived = OlderResults.missingQuantiles(folder, curves);
    Map<String, List<Quantile>> byCurve = derived.isPresent() ? derived.get() : stored(folder);
    return curves.stream().map(curve -> byCurve.getOrDefault(curve.name(), List.of())).toList();
  }

  private static Map<String, List<Quantile>> stored(Folder folder) throws IOException {
    return Tables.QUANTILES.read(folder).stream()
        .collect(
            Collectors.groupingBy(
                row -> row.text("curve"),
                Collectors.mapping(QuantileRows::quantile, Collectors.toList())));
  }

  private static Quantile quantile(Row row) {
    return new Quantile(
        row.number("ccdf"),
        row.number("threshold"),
        row.number("threshold_low"),
        row.number("threshold_high"));
  }
}
