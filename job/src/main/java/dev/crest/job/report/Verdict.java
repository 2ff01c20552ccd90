package dev.crest.job.report;

import dev.crest.family.Sizes;
import dev.crest.job.tables.Row;
import dev.crest.search.DistanceSearch;
import dev.crest.search.Search;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is said of a found family.
 *
 * @param alike the built-in families of its constellation
 * @param rivals those of any constellation that keep the search's bound
 */
record Verdict(Search search, Row found, List<Row> alike, List<Row> rivals, boolean fromCrest10) {
  static final String DISTANCE = "distance_squared_over_es";

  private static final Comparator<Row> BY_SIZE = Comparator.comparing(row -> size(row, "members"));

  private static BigInteger size(Row row, String column) {
    return new BigInteger(row.text(column));
  }

  /** The largest built-in family of the constellation under the search's bound. */
  private Optional<Row> largestAlike() {
    return alike.stream().filter(row -> Boolean.TRUE.equals(row.get("within_bound"))).max(BY_SIZE);
  }

  /**
   * Of any constellation: the largest that has the found family's distance too, and the one that
   * loses least distance for a larger size than that.
   */
  private List<Row> onEitherSide() {
    double distance = found.number(DISTANCE) * (1 - 1e-9);
    Optional<Row> farther =
        rivals.stream().filter(row -> row.number(DISTANCE) >= distance).max(BY_SIZE);
    Optional<Row> nearer =
        rivals.stream()
            .filter(row -> row.number(DISTANCE) < distance)
            .filter(row -> farther.stream().allMatch(other -> BY_SIZE.compare(row, other) > 0))
            .max(
                Comparator.<Row>comparingDouble(row -> row.number(DISTANCE))
                    .thenComparing(BY_SIZE));
    return Stream.concat(farther.stream(), nearer.stream()).toList();
  }

  private List<Row> asGood() {
    return rivals.stream().filter(row -> Boolean.TRUE.equals(row.get("as_good"))).toList();
  }

  /** The found family and its rivals. */
  List<Row> table() {
    return Stream.of(
            Stream.of(found), largestAlike().stream(), onEitherSide().stream(), asGood().stream())
        .flatMap(rows -> rows.map(Verdict::brief))
        .distinct()
        .toList();
  }

  static Row brief(Row row) {
    return new Row()
        .with("family", row.get("family"))
        .with("members", Sizes.brief(size(row, "members")))
        .with("code rate", SummaryText.decimals(row, "code_rate", 4))
        .with("mean power", SummaryText.decimals(row, "mean_power", 2))
        .with("proved bound", SummaryText.decimals(row, "proved_bound", 6))
        .with("d^2/Es", SummaryText.decimals(row, DISTANCE, 4))
        .with("neighbours", SummaryText.decimals(row, "neighbours", 2));
  }

  List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    remarks.add(
        largestAlike()
            .map(
                rival ->
                    times(rival)
                        + ", the largest built-in family of this constellation that is proved to"
                        + " keep this bound.")
            .orElse("No built-in family of this constellation is proved to keep this bound."));
    remarks.addAll(distances());
    BigInteger outside = size(found, "members_outside");
    remarks.add(
        (outside.signum() == 0
                ? "All of its members are in"
                : Sizes.brief(outside) + " of its members are not in")
            + " the families that Crest has, uncoded aside.");
    remarks.add(lengths(Boolean.TRUE.equals(found.get("every_m"))));
    remarks.addAll(largeness(Boolean.TRUE.equals(found.get("largest"))));
    return remarks;
  }

  private String times(Row rival) {
    double ratio = size(found, "members").doubleValue() / size(rival, "members").doubleValue();
    return String.format(
        Locale.ROOT, "That is %,.2f times as many as %s", ratio, rival.text("family"));
  }

  private List<String> distances() {
    if (found.get(DISTANCE) == null) {
      return List.of(
          (found.containsKey(DISTANCE)
                  ? "Its distance would take long to work out"
                  : "An earlier Crest made this result, without distances")
              + ". The command 'distance' measures it.");
    }
    List<String> remarks = new ArrayList<>();
    List<Row> open = rivals.stream().filter(row -> row.get("as_good") == null).toList();
    String together = " at least as good in size, proved bound and distance together";
    if (!asGood().isEmpty()) {
      remarks.add("Built in, and" + together + ": " + names(asGood()) + ".");
    } else if (open.isEmpty()) {
      remarks.add("No built-in family of any constellation is" + together + ".");
    }
    if (!open.isEmpty()) {
      remarks.add(
          "At least as good in size and proved bound, with a distance that would take long to work"
              + " out: "
              + names(open)
              + ".");
    }
    return remarks;
  }

  private static String names(List<Row> rows) {
    return rows.stream().map(row -> row.text("family")).collect(Collectors.joining(", "));
  }

  private String lengths(boolean everyM) {
    if (search instanceof DistanceSearch) {
      return everyM
          ? "Its bound holds for every m. Its distance is proved for this m only."
          : "Its bound and its distance are proved for this m only.";
    }
    if (!everyM) {
      return search.options().isByTable()
          ? "Its bound is proved for this m. At every other m it keeps the search's bound."
          : "Its bound is proved for this m only.";
    }
    return fromCrest10
        ? "Its bound is proved for this m. Crest 1.0 marked it for every m without a proof: search"
            + " again with --overwrite for one."
        : "Its bound holds for every m.";
  }

  private List<String> largeness(boolean largest) {
    if (!largest) {
      return List.of(
          search instanceof DistanceSearch
              ? "It is the largest found with this distance. A larger family may exist."
              : "A larger family may exist: there were too many tables to rule that out.");
    }
    if (fromCrest10 && search.options().mayTieOnARidge()) {
      return List.of(
          "A larger family may exist: Crest 1.0 made this result, and dropped some tables whose"
              + " bound is exactly the limit. Search again with --overwrite.");
    }
    if (!search.options().isByTable()) {
      return List.of("These tables could make it larger by a part of one offset at most.");
    }
    return search instanceof DistanceSearch
        ? List.of("It is the largest family of these tables, whatever its distance.")
        : List.of();
  }
}
