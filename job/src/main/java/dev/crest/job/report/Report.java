package dev.crest.job.report;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import dev.crest.job.store.Folder;
import dev.crest.job.store.Kind;
import dev.crest.job.tables.CcdfRows;
import dev.crest.job.tables.CurveSummary;
import dev.crest.job.tables.QuantileRows;
import dev.crest.job.tables.SummaryRows;
import dev.crest.stats.Quantiles.Quantile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The page and figures of finished curves. They are drawn from the tables and from nothing else.
 */
public final class Report {
  private final String title;
  private final List<Trace> traces;

  private Report(String title, List<Trace> traces) {
    this.title = title;
    this.traces = traces;
  }

  public static Report of(Folder tables, JsonObject study) throws IOException {
    return new Report(Curves.title(study, "PMEPR distributions"), read(tables, study));
  }

  private static List<Trace> read(Folder tables, JsonObject study) throws IOException {
    Map<String, Trace> traces = new LinkedHashMap<>();
    List<CurveSummary> curves = SummaryRows.read(tables, study);
    List<List<Quantile>> quantiles = QuantileRows.read(tables, curves);
    for (int k = 0; k < curves.size(); k++) {
      traces.put(
          curves.get(k).name(), new Trace(curves.get(k), new ArrayList<>(), quantiles.get(k)));
    }
    CcdfRows.read(tables, (curve, step) -> requireNonNull(traces.get(curve)).add(step));
    return List.copyOf(traces.values());
  }

  /** The curves of several runs in one figure. */
  public static Report comparing(List<Folder> folders) throws IOException {
    return new Report(
        "Comparison of " + folders.size() + " runs",
        Curves.join(folders, Kind.RUN, Report::read, Trace::name, Trace::renamed));
  }

  /**
   * Writes {@code report.html}, {@code tables.tex} and {@code plots/}, and returns any warnings.
   */
  public List<String> write(Folder folder) throws IOException {
    Page page = new Page(title);
    List<CurveSummary> summary = traces.stream().map(Trace::summary).toList();
    page.table("Summary and checks", summary.stream().map(SummaryText::brief).toList());
    summary.forEach(curve -> StageText.remark(curve).ifPresent(page::paragraph));
    summary.forEach(curve -> SummaryText.remarks(curve).forEach(page::warning));
    traces.forEach(
        trace -> SummaryText.crowding(trace.summary(), trace.inTopBin()).ifPresent(page::warning));
    QuantileText quantiles =
        new QuantileText(summary, traces.stream().map(Trace::quantiles).toList());
    if (!quantiles.isEmpty()) {
      page.table("Quantiles", quantiles.rows());
      page.paragraph(quantiles.heading());
    }
    quantiles.remarks().forEach(page::warning);

    List<Page.Section> sections =
        Curves.sections(traces, trace -> trace.summary().figure(), title, "CCDF", Report::figures);

    List<Trace> codes =
        traces.stream()
            .filter(trace -> trace.summary().population().codeRate().isPresent())
            .toList();
    if (!codes.isEmpty()) {
      sections.add(
          new Page.Section("Code rate against PMEPR", List.of(RateChart.of(codes).named("rate"))));
    }
    page.figures(sections, folder);
    page.table("Families", summary.stream().map(SummaryText::facts).toList());
    return page.write(folder);
  }

  private static List<Figure> figures(List<Trace> group) {
    List<Figure> figures = new ArrayList<>();
    figures.add(CcdfCharts.linear(group).named("ccdf"));
    figures.add(CcdfCharts.decibels(group).named("ccdf-db"));
    CcdfCharts.low(group).ifPresent(low -> figures.add(low.named("ccdf-low")));
    if (group.stream().anyMatch(Trace::isCrowded)) {
      figures.add(CcdfCharts.gap(group).named("gap"));
    }
    return figures;
  }
}
