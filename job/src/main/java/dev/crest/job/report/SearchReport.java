package dev.crest.job.report;

import com.google.gson.JsonObject;
import dev.crest.family.Catalog;
import dev.crest.job.store.Folder;
import dev.crest.job.store.Manifest;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.SearchResult;
import dev.crest.job.tables.Tables;
import dev.crest.search.BoundSearch;
import dev.crest.search.Search;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The verdict and the page of a search, from its tables. The first family is the one found. */
public final class SearchReport {
  private final String title;
  private final Verdict verdict;
  private final List<Row> frontier;
  private final List<Row> tradeoff;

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
    Search search = SearchResult.search(study);
    List<Row> families = Tables.FAMILIES.read(tables);
    verdict =
        new Verdict(
            search,
            families.get(0),
            families.subList(1, families.size()),
            Tables.RIVALS.read(tables).stream().map(row -> named(row, search)).toList(),
            Manifest.isFromCrest10(tables));
    frontier = Tables.FRONTIER.read(tables);
    tradeoff = Tables.TRADEOFF.read(tables);
  }

  /** Gives a rival the options that its name does not imply in this search. */
  private static Row named(Row rival, Search search) {
    String name = rival.text("family");
    String points = rival.text("constellation");
    boolean implied =
        points.equals(search.options().constellation().label())
            || Catalog.builtIn().variants(name).stream()
                .allMatch(family -> family.about().constellation().equals(points));
    return rival.with(
        "family",
        name
            + (implied ? "" : " constellation=" + points)
            + ("all".equals(rival.get("permutations")) ? " permutations=all" : ""));
  }

  /** The found family beside its rivals. */
  public List<Row> verdict() {
    return verdict.table();
  }

  public List<String> remarks() {
    return verdict.remarks();
  }

  /** Writes {@code report.html}, {@code tables.tex} and {@code plots/}. */
  public void write(Folder folder) throws IOException {
    Page page = new Page(title);
    page.table("Verdict", verdict());
    remarks().forEach(page::paragraph);
    if (verdict.search() instanceof BoundSearch) {
      page.warning(
          "A larger family may have a smaller distance between its codewords, which this search"
              + " ignores. --min-distance sets a limit.");
    }
    List<Figure> figures = new ArrayList<>();
    figures.add(
        RateChart.frontier(frontier, verdict.alike(), verdict.search().options().pmepr())
            .named("frontier"));
    if (verdict.found().get(Verdict.DISTANCE) != null) {
      figures.add(
          RateChart.distances(tradeoff, verdict.found(), verdict.rivals()).named("distance"));
    }
    page.figures(List.of(new Page.Section("The frontier", figures)), folder);
    Stream<Row> families = Stream.concat(Stream.of(verdict.found()), verdict.alike().stream());
    page.table("Families", families.map(Verdict::brief).toList());
    if (!verdict.rivals().isEmpty()) {
      page.table(
          "Built-in families of any constellation that keep the bound",
          verdict.rivals().stream().map(Verdict::brief).toList());
    }
    page.write(folder);
  }
}
