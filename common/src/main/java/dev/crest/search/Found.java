package dev.crest.search;

import dev.crest.definition.Alphabet;
import dev.crest.definition.Case;
import dev.crest.definition.Definition;
import dev.crest.definition.Source;
import dev.crest.definition.TableCase;
import dev.crest.family.Claims;
import dev.crest.family.Family;
import dev.crest.family.ProvedBound;
import dev.crest.family.Space;
import dev.crest.offset.Window.Place;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Sequence;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The family that a search found, and its definition.
 *
 * <p>If each table passes on its own, it stands at every place of its kind, at any m. Otherwise the
 * inner ones stay at the positions that they have at the search's m, which keeps the mean power.
 */
public final class Found {
  public static final String NAME = "found";

  private static final int FRONTIER_STEPS = 50;

  /** The size of the largest family under a bound. */
  public record FrontierStep(double pmepr, BigInteger size) {}

  private final Search search;
  private final Ranking ranking;
  private final boolean largest;

  /** For each list of equally wide tables, the places that have just those. */
  private final Map<List<String>, List<String>> cases = new LinkedHashMap<>();

  Found(Search search, Ranking ranking, boolean largest) {
    this.largest = largest;
    this.search = search;
    this.ranking = ranking;
    Stream<Ranking.Placed> chosen =
        search.isByTable()
            ? ranking.tables.stream().map(table -> new Ranking.Placed(table, 0))
            : ranking.family(search.pmepr()).stream();
    Sequence points = search.constellation().points();
    Map<List<Object>, List<String>> byPlace = new LinkedHashMap<>();
    chosen
        .sorted(
            Comparator.comparing(Ranking.Placed::table, WeightTable.ORDER)
                .thenComparingInt(Ranking.Placed::start))
        .forEach(
            placed ->
                byPlace
                    .computeIfAbsent(
                        List.of(at(placed), placed.table().width()), key -> new ArrayList<>())
                    .add(placed.table().text(search.constellation(), points)));
    byPlace.forEach(
        (key, tables) ->
            cases.computeIfAbsent(tables, same -> new ArrayList<>()).add((String) key.get(0)));
  }

  private String at(Ranking.Placed placed) {
    Place place = placed.table().place();
    return place == Place.INNER && !search.isByTable()
        ? Integer.toString(placed.start() + 1)
        : place.name().toLowerCase(Locale.ROOT);
  }

  /** False if there were too many tables to rule out a larger family. */
  public boolean isLargest() {
    return largest;
  }

  /**
   * Whether the proved bound of the {@link #family}'s space holds for every m. A short path may
   * lack the places of the tables that come closest to the search's own bound.
   */
  public boolean holdsForEveryM(Family family, Space space) {
    if (!search.isByTable()) {
      return ProvedBound.of(family, space, Normalization.CODE).everyM();
    }
    double proved = ProvedBound.pmepr(space, Normalization.SEQUENCE);
    Sequence points = search.constellation().points();
    return ranking.tables.stream()
        .allMatch(
            table ->
                table.bound()
                    <= Search.limit(proved, table.energy(search.constellation(), points)));
  }

  /** A claim is about the family's mean power, so a bound on the members' own makes none. */
  private Claims claims() {
    boolean mean = search.normalization() == Normalization.CODE || search.constellation().isPsk();
    return new Claims(mean ? search.pmepr() : null, false, search.pmepr() == 2);
  }

  /** The family of {@link #text}. */
  public Family family() {
    Alphabet alphabet = Alphabet.named(new Source(search.constellation().label(), NAME), null);
    List<Case> parsed = new ArrayList<>();
    cases.forEach(
        (tables, places) ->
            parsed.addAll(TableCase.of(alphabet, sources(tables), sources(places), List.of())));
    return new Definition(NAME, alphabet, parsed, NAME).variants(claims()).get(0);
  }

  private static List<Source> sources(List<String> texts) {
    return texts.stream().map(text -> new Source(text, NAME)).toList();
  }

  /** A study file that defines the family, and has its curve at the search's m. */
  public String text() {
    StringBuilder text = new StringBuilder();
    text.append(
        """
        # The largest family that 'search' found, with a window of %s and the bound %s.
        family = %s
        m = %s
        normalization = %s

        families.%3$s {
          constellation = %s
          claims { pmepr = %s, golay = %s }
          cases = [
        """
            .formatted(
                search.window(),
                search.pmepr(),
                NAME,
                search.m(),
                search.normalization().label(),
                search.constellation().label(),
                claims().pmepr(),
                claims().complementary()));
    cases.forEach(
        (tables, places) -> {
          text.append("    { at = ").append(places).append(", weights = [\n");
          tables.forEach(table -> text.append('"').append(table).append("\"\n"));
          text.append("    ] }\n");
        });
    return text.append("  ]\n}\n").toString();
  }

  /** From 2 to the search's bound, in even steps and at some bounds of interest. */
  public List<FrontierStep> frontier(double[] marks) {
    double top = search.pmepr();
    DoubleStream even =
        IntStream.range(0, FRONTIER_STEPS).mapToDouble(k -> 2 + (top - 2) * k / FRONTIER_STEPS);
    return DoubleStream.concat(
            DoubleStream.concat(even, Arrays.stream(marks))
                .map(x -> Math.rint(x * 1e12) / 1e12)
                .filter(x -> x >= 2 && x < top - 1e-9),
            DoubleStream.of(top))
        .sorted()
        .distinct()
        .mapToObj(pmepr -> new FrontierStep(pmepr, ranking.size(pmepr)))
        .toList();
  }
}
