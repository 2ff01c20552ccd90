package dev.crest.job.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.crest.job.store.Folder;
import dev.crest.job.store.Kind;
import dev.crest.job.store.Manifest;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.Summary;
import dev.crest.job.tables.Tables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The page and figures of finished curves. They are drawn from the tables and from nothing else.
 */
public final class Report {
  private record Section(String heading, List<Figure> figures) {}

  private final String title;
  private final List<Trace> traces;

  private Report(String title, List<Trace> traces) {
    this.title = title;
    this.traces = traces;
  }

  public static Report of(Folder tables, JsonObject study) throws IOException {
    Map<String, Trace> traces = new LinkedHashMap<>();
    Summary.read(tables, study)
        .forEach(
            row ->
                traces.put(
                    row.text("curve"), new Trace(row.text("curve"), row, new ArrayList<>())));
    Tables.CCDF.read(tables, row -> requireNonNull(traces.get(row.text("curve"))).add(row));
    JsonElement title = study.get("title");
    return new Report(
        title.isJsonNull() ? "PMEPR distributions" : title.getAsString(),
        List.copyOf(traces.values()));
  }

  /** The curves of several runs in one figure. A name that recurs gets its run's in front. */
  public static Report comparing(List<Folder> folders) throws IOException {
    Map<String, Report> runs = new LinkedHashMap<>();
    for (Folder run : folders) {
      runs.put(run.toString(), of(run, Manifest.require(run, Kind.RUN).study()));
    }
    if (runs.size() == 1) {
      return runs.values().iterator().next();
    }
    Map<String, Long> uses =
        runs.values().stream()
            .flatMap(run -> run.traces.stream())
            .collect(Collectors.groupingBy(Trace::name, Collectors.counting()));
    List<Trace> all = new ArrayList<>();
    runs.forEach(
        (run, report) -> {
          for (Trace trace : report.traces) {
            String name =
                uses.getOrDefault(trace.name(), 0L) > 1 ? run + ": " + trace.name() : trace.name();
            all.add(
                new Trace(
                    name, trace.summary().with("curve", name).with("figure", null), trace.steps()));
          }
        });
    return new Report("Comparison of " + runs.size() + " runs", all);
  }

  /** Writes {@code report.html} and {@code plots/}. */
  public void write(Folder folder) throws IOException {
    Map<String, List<Trace>> groups =
        traces.stream()
            .collect(
                Collectors.groupingBy(
                    trace ->
                        trace.summary().get("figure") == null
                            ? title
                            : trace.summary().text("figure"),
                    LinkedHashMap::new,
                    Collectors.toList()));
    Page page = new Page(title);
    List<Row> summary = traces.stream().map(Trace::summary).toList();
    page.table("Summary and checks", summary.stream().map(SummaryText::brief).toList());
    summary.forEach(row -> SummaryText.remarks(row).forEach(page::warning));
    traces.forEach(
        trace -> SummaryText.crowding(trace.summary(), trace.inTopBin()).ifPresent(page::warning));
    List<Section> sections = new ArrayList<>();
    for (Map.Entry<String, List<Trace>> group : groups.entrySet()) {
      String suffix = groups.size() == 1 ? "" : "-" + (sections.size() + 1);
      String heading = groups.size() == 1 && group.getKey().equals(title) ? "CCDF" : group.getKey();
      sections.add(new Section(heading, figures(group.getValue(), suffix)));
    }
    sections.add(
        new Section("Code rate against PMEPR", List.of(RateChart.of(traces).named("rate"))));
    Iterator<Figure.Drawn> drawn =
        sections.stream().flatMap(section -> section.figures.stream()).toList().parallelStream()
            .map(Figure::draw)
            .toList()
            .iterator();
    for (Section section : sections) {
      Map<String, byte[]> pictures = new LinkedHashMap<>();
      for (Figure figure : section.figures) {
        Figure.Drawn files = drawn.next();
        pictures.put(figure.write(files, folder), files.svg());
      }
      page.figures(section.heading, pictures);
    }
    page.table("Families", summary.stream().map(SummaryText::facts).toList());
    folder.write("report.html", page.html().getBytes(UTF_8));
  }

  private static List<Figure> figures(List<Trace> group, String suffix) {
    List<Figure> figures = new ArrayList<>();
    figures.add(CcdfCharts.linear(group).named("ccdf" + suffix));
    figures.add(CcdfCharts.decibels(group).named("ccdf-db" + suffix));
    CcdfCharts.low(group).ifPresent(low -> figures.add(low.named("ccdf-low" + suffix)));
    if (group.stream().anyMatch(Trace::isCrowded)) {
      figures.add(CcdfCharts.gap(group).named("gap" + suffix));
    }
    return figures;
  }
}
