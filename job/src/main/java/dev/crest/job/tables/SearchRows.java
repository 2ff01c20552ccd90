package dev.crest.job.tables;

import static dev.crest.job.tables.CurveResult.rounded;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import dev.crest.family.CosetSpace;
import dev.crest.family.Family;
import dev.crest.family.Sizes;
import dev.crest.job.store.Folder;
import dev.crest.job.store.Kind;
import dev.crest.job.study.SearchStudy;
import dev.crest.job.tables.SearchResult.Rival;
import dev.crest.job.tables.SearchResult.Step;
import dev.crest.search.DistanceSearch;
import dev.crest.search.FoundFamily;
import dev.crest.search.Novelty;
import dev.crest.search.Search;
import dev.crest.search.SearchOptions;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Writes the tables and the definition of a search, and reads them back as a {@link SearchResult}.
 */
public final class SearchRows {
  static final String DISTANCE = "distance_squared_over_es";

  private SearchRows() {}

  /** It also compares the family with the built-in ones, which takes seconds. */
  public static void write(Search search, FoundFamily found, Folder folder) throws IOException {
    SearchOptions options = search.options();
    Family family = found.family();
    CosetSpace space = (CosetSpace) family.space(options.m());
    Novelty novelty = new Novelty(space);
    FamilyFigures own =
        FamilyFigures.of(options.name(), space, options).with(space, found.nearest(space));
    Rivals rivals = new Rivals(options, own, novelty);
    Row first =
        familyRow(own)
            .with("every_m", found.holdsForEveryM(family, space))
            .with("largest", found.isLargest())
            .with("members_outside", novelty.outside().toString());
    Tables.FAMILIES.write(
        folder,
        Stream.concat(Stream.of(first), rivals.alike.stream().map(SearchRows::familyRow)).toList());
    Tables.RIVALS.write(folder, rivals.within.stream().map(SearchRows::rivalRow).toList());
    Tables.FOUND.write(folder, new FoundOffsetRows(options, space, novelty)::into);
    double[] marks = rivals.alike.stream().mapToDouble(FamilyFigures::bound).toArray();
    Tables.FRONTIER.write(
        folder,
        found.frontier(marks).stream()
            .map(step -> stepRow(step.size(), options).with("bound", step.pmepr()))
            .toList());
    if (search instanceof DistanceSearch) {
      Tables.TRADEOFF.write(
          folder,
          found.byDistance().stream()
              .map(
                  step ->
                      stepRow(step.size(), options).with("min_distance", rounded(step.distance())))
              .toList());
    }
    folder.write(Kind.DEFINITION, found.text().getBytes(UTF_8));
  }

  /** The result as this Crest would state it, whichever release wrote it. */
  public static SearchResult read(Folder folder, JsonObject study) throws IOException {
    Search search = SearchStudy.search(study);
    List<Row> rows = Tables.FAMILIES.read(folder);
    Row own = rows.get(0);
    Set<OlderResults.SearchGap> gaps = OlderResults.gaps(folder, search.options(), own);
    List<FamilyFigures> families =
        rows.stream()
            .map(OlderResults::familyRow)
            .map(row -> figures(row, row.flag("within_bound")))
            .toList();
    return new SearchResult(
        search,
        families.get(0),
        own.flag("every_m"),
        own.flag("largest"),
        new BigInteger(own.text("members_outside")),
        families.subList(1, families.size()),
        Tables.RIVALS.read(folder).stream().map(SearchRows::rival).toList(),
        steps(Tables.FRONTIER.read(folder), "bound"),
        steps(Tables.TRADEOFF.read(folder), "min_distance"),
        gaps);
  }

  /** The columns that {@code families} and {@code rivals} share. */
  private static Row row(FamilyFigures family) {
    FamilyFigures.Nearest nearest = family.nearest();
    return new Row()
        .with("family", family.name())
        .with("members", family.members().toString())
        .with("code_rate", family.codeRate())
        .with("mean_power", family.meanPower())
        .with("proved_bound", family.provedBound())
        .with(DISTANCE, nearest == null ? null : nearest.distance())
        .with("neighbours", nearest == null ? null : nearest.neighbours());
  }

  private static Row familyRow(FamilyFigures family) {
    return row(family).with("within_bound", family.withinBound());
  }

  private static Row rivalRow(Rival rival) {
    return row(rival.figures())
        .with("constellation", rival.constellation())
        .with("permutations", rival.permutations())
        .with("as_good", rival.asGood());
  }

  private static Row stepRow(BigInteger size, SearchOptions options) {
    return new Row()
        .with("members", size.toString())
        .with("code_rate", Sizes.rate(size, options.m()));
  }

  private static FamilyFigures figures(Row row, boolean withinBound) {
    Double distance = row.optionalNumber(DISTANCE);
    return new FamilyFigures(
        row.text("family"),
        new BigInteger(row.text("members")),
        row.number("code_rate"),
        row.number("mean_power"),
        row.optionalNumber("proved_bound"),
        withinBound,
        distance == null ? null : new FamilyFigures.Nearest(distance, row.number("neighbours")));
  }

  private static Rival rival(Row row) {
    return new Rival(
        figures(row, true),
        row.text("constellation"),
        row.optionalText("permutations"),
        row.optionalFlag("as_good"));
  }

  private static List<Step> steps(List<Row> rows, String limit) {
    return rows.stream()
        .map(
            row ->
                new Step(
                    row.number(limit),
                    new BigInteger(row.text("members")),
                    row.number("code_rate")))
        .toList();
  }
}
