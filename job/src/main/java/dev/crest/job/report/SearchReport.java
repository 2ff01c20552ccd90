package dev.crest.job.report;

import com.google.gson.JsonObject;
import dev.crest.job.store.Folder;
import dev.crest.job.tables.FamilyFigures;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.SearchResult;
import dev.crest.job.tables.SearchRows;
import dev.crest.search.BoundSearch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The verdict and the page of a search, from its tables. */
public final class SearchReport {
  private final String title;
  private final Verdict verdict;
  private final SearchResult result;

  public SearchReport(Folder tables, JsonObject study) throws IOException {
    title =
        "Search of %s at m = %s, with a window of %s, normalization = %s"
                .formatted(
                    Stream.of("constellation", "m", "window", "normalization")
                        .map(key -> study.get(key).getAsString())
                        .toArray())
            + (study.has("min-distance")
                ? ", d²/Es at least " + study.get("min-distance").getAsString()
                : "");
    result = SearchRows.read(tables, study);
    verdict = new Verdict(result);
  }

  /** The found family beside its rivals. */
  public List<Row> verdict() {
    return verdict.table();
  }

  public List<String> remarks() {
    return verdict.remarks();
  }

  /**
   * Writes {@code report.html}, {@code tables.tex} and {@code plots/}, and returns any warnings.
   */
  public List<String> write(Folder folder) throws IOException {
    Page page = new Page(title);
    page.table("Verdict", verdict());
    remarks().forEach(page::paragraph);
    if (result.search() instanceof BoundSearch) {
      page.warning(
          "A larger family may have a smaller distance between its codewords, which this search"
              + " ignores. --min-distance sets a limit.");
    }
    List<Figure> figures = new ArrayList<>();
    figures.add(
        RateChart.frontier(result.frontier(), result.alike(), result.search().options().pmepr())
            .named("frontier"));
    if (result.found().nearest() != null) {
      figures.add(
          RateChart.distances(result.tradeoff(), result.found(), verdict.rivals())
              .named("distance"));
    }
    page.figures(List.of(new Page.Section("The frontier", figures)), folder);
    Stream<FamilyFigures> families =
        Stream.concat(Stream.of(result.found()), result.alike().stream());
    page.table("Families", families.map(Verdict::brief).toList());
    if (!verdict.rivals().isEmpty()) {
      page.table(
          "Built-in families of any constellation that keep the bound",
          verdict.rivals().stream().map(Verdict::brief).toList());
    }
    return page.write(folder);
  }
}
