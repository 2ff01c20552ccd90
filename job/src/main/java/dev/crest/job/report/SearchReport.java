package dev.crest.job.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import dev.crest.family.Sizes;
import dev.crest.job.store.Folder;
import dev.crest.job.store.Manifest;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.SearchResult;
import dev.crest.job.tables.Tables;
import dev.crest.search.Search;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The verdict and the page of a search, from its tables. The first family is the one found. */
public final class SearchReport {
  private final String title;
  private final Search search;
  private final boolean fromCrest10;
  private final List<Row> families;
  private final List<Row> frontier;

  public SearchReport(Folder tables, JsonObject study) throws IOException {
    title =
        "Search of %s at m = %s, with a window of %s, normalization = %s"
            .formatted(
                Stream.of("constellation", "m", "window", "normalization")
                    .map(key -> study.get(key).getAsString())
                    .toArray());
    search = SearchResult.search(study);
    fromCrest10 = Manifest.isFromCrest10(tables);
    families = Tables.FAMILIES.read(tables);
    frontier = Tables.FRONTIER.read(tables);
  }

  /** The largest built-in family under the search's bound. */
  private Optional<Row> rival() {
    return families.stream()
        .skip(1)
        .filter(row -> Boolean.TRUE.equals(row.get("within_bound")))
        .max(Comparator.comparing(row -> size(row, "members")));
  }

  private static BigInteger size(Row row, String column) {
    return new BigInteger(row.text(column));
  }

  /** The found family beside its rival. */
  public List<Row> verdict() {
    return Stream.concat(Stream.of(families.get(0)), rival().stream())
        .map(SearchReport::brief)
        .toList();
  }

  private static Row brief(Row row) {
    return new Row()
        .with("family", row.get("family"))
        .with("members", Sizes.brief(size(row, "members")))
        .with("code rate", SummaryText.decimals(row, "code_rate", 4))
        .with("mean power", SummaryText.decimals(row, "mean_power", 2))
        .with("proved bound", SummaryText.decimals(row, "proved_bound", 6));
  }

  public List<String> remarks() {
    Row found = families.get(0);
    BigInteger size = size(found, "members");
    List<String> remarks = new ArrayList<>();
    remarks.add(
        rival()
            .map(
                rival ->
                    String.format(
                        Locale.ROOT,
                        "That is %,.2f times as many as %s, the largest built-in family of this"
                            + " constellation that is proved to keep this bound.",
                        size.doubleValue() / size(rival, "members").doubleValue(),
                        rival.text("family")))
            .orElse("No built-in family of this constellation is proved to keep this bound."));
    BigInteger outside = size(found, "members_outside");
    remarks.add(
        (outside.signum() == 0
                ? "All of its members are in"
                : Sizes.brief(outside) + " of its members are not in")
            + " the families that Crest has, uncoded aside.");
    remarks.add(lengths(Boolean.TRUE.equals(found.get("every_m"))));
    if (!Boolean.TRUE.equals(found.get("largest"))) {
      remarks.add("A larger family may exist: there were too many tables to rule that out.");
    } else if (fromCrest10 && search.mayTieOnARidge()) {
      remarks.add(
          "A larger family may exist: Crest 1.0 made this result, and dropped some tables whose"
              + " bound is exactly the limit. Search again with --overwrite.");
    } else if (!search.isByTable()) {
      remarks.add("These tables could make it larger by a part of one offset at most.");
    }
    return remarks;
  }

  private String lengths(boolean everyM) {
    if (!everyM) {
      return search.isByTable()
          ? "Its bound is proved for this m. At every other m it keeps the search's bound."
          : "Its bound is proved for this m only.";
    }
    return fromCrest10
        ? "Its bound is proved for this m. Crest 1.0 marked it for every m without a proof: search"
            + " again with --overwrite for one."
        : "Its bound holds for every m.";
  }

  /** Writes {@code report.html} and {@code plots/}. */
  public void write(Folder folder) throws IOException {
    Page page = new Page(title);
    page.table("Verdict", verdict());
    remarks().forEach(page::paragraph);
    page.warning(
        "A larger family may have a smaller distance between its codewords, which the search"
            + " ignores. The command 'distance' measures it.");
    Figure figure =
        RateChart.frontier(frontier, families.subList(1, families.size())).named("frontier");
    page.figures(List.of(new Page.Section("The frontier", List.of(figure))), folder);
    page.table("Families", families.stream().map(SearchReport::brief).toList());
    folder.write("report.html", page.html().getBytes(UTF_8));
  }
}
