package dev.crest.job.cli;

import dev.crest.job.report.ErrorReport;
import dev.crest.job.report.QuantileText;
import dev.crest.job.report.SearchReport;
import dev.crest.job.report.StageText;
import dev.crest.job.report.SummaryText;
import dev.crest.job.store.Folder;
import dev.crest.job.store.Manifest;
import dev.crest.job.tables.CurveSummary;
import dev.crest.job.tables.QuantileRows;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.SummaryRows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What is printed of a finished result. It comes from the folder alone, so it is the same whenever
 * that is opened.
 */
public final class ResultText {
  private ResultText() {}

  /** The lines for a result of any kind. */
  public static List<String> of(Folder folder) throws IOException {
    Manifest manifest = Manifest.require(folder);
    return switch (manifest.kind()) {
      case RUN -> {
        List<CurveSummary> curves = SummaryRows.read(folder, manifest.study());
        yield Stream.concat(
                tables(folder, curves).stream(), curves.stream().flatMap(ResultText::remarks))
            .toList();
      }
      case SIMULATE -> {
        ErrorReport report = ErrorReport.of(folder, manifest.study());
        yield lines(report.points(), report.remarks());
      }
      case SEARCH -> {
        SearchReport report = new SearchReport(folder, manifest.study());
        yield lines(report.verdict(), report.remarks());
      }
      case EXPORT -> {
        Row shown = new Row();
        manifest
            .json()
            .getAsJsonObject("codebook")
            .asMap()
            .forEach(
                (key, value) -> shown.with(key, value.isJsonNull() ? null : value.getAsString()));
        yield List.of(TextTable.pairs(shown));
      }
      case REPORT, AUDIT -> List.of();
    };
  }

  private static List<String> lines(List<Row> table, List<String> remarks) {
    return Stream.concat(Stream.of(TextTable.of(table)), remarks.stream()).toList();
  }

  /** The summary of a run's curves, and a few of their quantiles. */
  static List<String> tables(Folder folder, List<CurveSummary> curves) throws IOException {
    List<String> lines = new ArrayList<>();
    lines.add(TextTable.of(curves.stream().map(SummaryText::brief).toList()));
    QuantileText quantiles = new QuantileText(curves, QuantileRows.read(folder, curves));
    if (!quantiles.isEmpty()) {
      lines.addAll(List.of("", quantiles.heading(), TextTable.of(quantiles.rows())));
    }
    lines.addAll(quantiles.remarks());
    return lines;
  }

  /** What a reader must not miss about one of those curves. */
  static Stream<String> remarks(CurveSummary curve) {
    return Stream.concat(StageText.remark(curve).stream(), SummaryText.remarks(curve).stream());
  }
}
