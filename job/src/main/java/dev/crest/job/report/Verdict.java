package dev.crest.job.report;

import dev.crest.family.Catalog;
import dev.crest.family.Sizes;
import dev.crest.job.tables.FamilyFigures;
import dev.crest.job.tables.OlderResults.SearchGap;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.SearchResult;
import dev.crest.search.DistanceSearch;
import dev.crest.search.Search;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is said of a found family: a table of it and its nearest rivals, and remarks on what is
 * proved.
 */
final class Verdict {
  private static final Comparator<FamilyFigures> BY_SIZE =
      Comparator.comparing(FamilyFigures::members);

  private final Catalog catalog = Catalog.builtIn();
  private final SearchResult result;
  private final Search search;
  private final FamilyFigures found;

  Verdict(SearchResult result) {
    this.result = result;
    search = result.search();
    found = result.found();
  }

  /** The built-in families of any constellation that keep the search's bound. */
  List<FamilyFigures> rivals() {
    return rivals(rival -> true);
  }

  private List<FamilyFigures> rivals(Predicate<SearchResult.Rival> wanted) {
    return result.rivals().stream().filter(wanted).map(this::named).toList();
  }

  /** Gives a rival the options that its name does not imply in this search. */
  private FamilyFigures named(SearchResult.Rival rival) {
    String name = rival.figures().name();
    String points = rival.constellation();
    boolean implied =
        points.equals(search.options().constellation().label())
            || catalog.variants(name).stream()
                .allMatch(family -> family.about().constellation().equals(points));
    return rival
        .figures()
        .renamed(
            name
                + (implied ? "" : " constellation=" + points)
                + ("all".equals(rival.permutations()) ? " permutations=all" : ""));
  }

  /** The largest built-in family of the constellation under the search's bound. */
  private Optional<FamilyFigures> largestAlike() {
    return result.alike().stream().filter(FamilyFigures::withinBound).max(BY_SIZE);
  }

  /**
   * Of any constellation: the largest that has the found family's distance too, and the one that
   * loses least distance for a larger size than that.
   */
  private List<FamilyFigures> onEitherSide() {
    if (found.nearest() == null) {
      return List.of();
    }
    ToDoubleFunction<FamilyFigures> distance = family -> family.distance().orElseThrow();
    double own = distance.applyAsDouble(found) * (1 - 1e-9);
    List<FamilyFigures> measured = rivals(rival -> rival.figures().nearest() != null);
    Optional<FamilyFigures> farther =
        measured.stream().filter(rival -> distance.applyAsDouble(rival) >= own).max(BY_SIZE);
    Optional<FamilyFigures> nearer =
        measured.stream()
            .filter(rival -> distance.applyAsDouble(rival) < own)
            .filter(rival -> farther.stream().allMatch(other -> BY_SIZE.compare(rival, other) > 0))
            .max(Comparator.comparingDouble(distance).thenComparing(BY_SIZE));
    return Stream.concat(farther.stream(), nearer.stream()).toList();
  }

  private List<FamilyFigures> asGood() {
    return rivals(rival -> Boolean.TRUE.equals(rival.asGood()));
  }

  /** The found family and its rivals. */
  List<Row> table() {
    return Stream.of(
            Stream.of(found), largestAlike().stream(), onEitherSide().stream(), asGood().stream())
        .flatMap(families -> families.map(Verdict::brief))
        .distinct()
        .toList();
  }

  static Row brief(FamilyFigures family) {
    FamilyFigures.Nearest nearest = family.nearest();
    return new Row()
        .with("family", family.name())
        .with("members", Sizes.brief(family.members()))
        .with("code rate", SummaryText.decimals(family.codeRate(), 4))
        .with("mean power", SummaryText.decimals(family.meanPower(), 2))
        .with("proved bound", Rounding.up(family.provedBound(), 6))
        .with("d^2/Es", nearest == null ? null : SummaryText.decimals(nearest.distance(), 4))
        .with("neighbours", nearest == null ? null : SummaryText.decimals(nearest.neighbours(), 2));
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
    BigInteger outside = result.outside();
    remarks.add(
        (outside.signum() == 0
                ? "All of its members are in"
                : Sizes.brief(outside) + " of its members are not in")
            + " the families that Crest has, uncoded aside.");
    remarks.add(lengths(result.everyM()));
    remarks.addAll(largeness(result.largest()));
    return remarks;
  }

  private String times(FamilyFigures rival) {
    double ratio = found.members().doubleValue() / rival.members().doubleValue();
    return String.format(Locale.ROOT, "That is %,.2f times as many as %s", ratio, rival.name());
  }

  private List<String> distances() {
    if (found.nearest() == null) {
      return List.of(
          (result.gaps().contains(SearchGap.DISTANCES)
                  ? "An earlier Crest made this result, without distances"
                  : "Its distance would take long to work out")
              + ". The command 'distance' measures it.");
    }
    List<String> remarks = new ArrayList<>();
    List<FamilyFigures> open = rivals(rival -> rival.asGood() == null);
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

  private static String names(List<FamilyFigures> families) {
    return families.stream().map(FamilyFigures::name).collect(Collectors.joining(", "));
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
    return result.gaps().contains(SearchGap.PROOF_FOR_EVERY_M)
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
    if (result.gaps().contains(SearchGap.TIES)) {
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
