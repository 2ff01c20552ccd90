package dev.crest.search;

import dev.crest.code.Distances;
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
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a search: the tables that it chose, as a family and as a definition that users can
 * keep, with what it learnt of other families on the way.
 *
 * <p>If each table passes on its own, it stands <i>everywhere</i>: at every place of its kind, at
 * any m. Otherwise the inner ones stay at the positions that they have at the search's m, which
 * keeps the mean power.
 */
public final class FoundFamily {
  private static final int FRONTIER_STEPS = 50;

  /** The size of the largest family under a bound. */
  public record FrontierStep(double pmepr, BigInteger size) {}

  /** A family's size, with a bound and a d²/Es that it keeps. */
  public record Tradeoff(BigInteger size, double pmepr, double distance) {
    static final Comparator<Tradeoff> BETTER =
        Comparator.comparing(Tradeoff::size).thenComparingDouble(Tradeoff::distance);
  }

  /** What a search knows of the families under other limits. */
  interface Survey {
    /** The most members under a bound, or 0. */
    BigInteger size(double pmepr);

    /** By rising distance, those under the search's bound that are larger than all the later. */
    default List<Tradeoff> byDistance() {
      return List.of();
    }
  }

  private final Search search;
  private final SearchOptions options;
  private final List<CandidatePool.Placed> chosen;
  private final boolean everywhere;
  private final boolean largest;
  private final Survey survey;

  /** Its first shell, if the search has measured that. */
  private Distances.@Nullable Shell nearest;

  /** For each list of equally wide tables, the places that have just those. */
  private final Map<List<String>, List<String>> cases = new LinkedHashMap<>();

  FoundFamily(
      Search search,
      List<CandidatePool.Placed> chosen,
      boolean everywhere,
      boolean largest,
      Survey survey) {
    this.search = search;
    options = search.options();
    this.chosen = chosen;
    this.everywhere = everywhere;
    this.largest = largest;
    this.survey = survey;
    Sequence points = options.constellation().points();
    Map<List<Object>, List<String>> byPlace = new LinkedHashMap<>();
    chosen.stream()
        .sorted(
            Comparator.comparing(CandidatePool.Placed::table, WeightTable.ORDER)
                .thenComparingInt(CandidatePool.Placed::start))
        .forEach(
            placed ->
                byPlace
                    .computeIfAbsent(
                        List.of(at(placed), placed.table().width()), key -> new ArrayList<>())
                    .add(placed.table().text(options.constellation(), points)));
    byPlace.forEach(
        (key, tables) ->
            cases.computeIfAbsent(tables, same -> new ArrayList<>()).add((String) key.get(0)));
  }

  private String at(CandidatePool.Placed placed) {
    Place place = placed.table().place();
    return place == Place.INNER && !everywhere
        ? Integer.toString(placed.start() + 1)
        : place.name().toLowerCase(Locale.ROOT);
  }

  /**
   * The same family as the result of a search, with what that has since learnt of it and of others.
   */
  FoundFamily asResultOf(Search asked, Survey others, boolean isLargest, Distances.Shell shell) {
    FoundFamily known = new FoundFamily(asked, chosen, everywhere, isLargest, others);
    known.nearest = shell;
    return known;
  }

  /** The first shell of the {@link #family}'s space, if it is known or takes seconds at most. */
  public Distances.@Nullable Shell nearest(Space space) {
    return nearest != null ? nearest : Distances.nearestIfCheap(space).orElse(null);
  }

  /** False if a larger family was not ruled out. */
  public boolean isLargest() {
    return largest;
  }

  /**
   * Whether the proved bound of the {@link #family}'s space holds for every m. A short path may
   * lack the places of the tables that come closest to the search's own bound.
   */
  public boolean holdsForEveryM(Family family, Space space) {
    if (!everywhere) {
      return ProvedBound.of(family, space, options.normalization()).everyM();
    }
    double proved = ProvedBound.pmepr(space, Normalization.SEQUENCE);
    Sequence points = options.constellation().points();
    return chosen.stream()
        .map(CandidatePool.Placed::table)
        .allMatch(
            table ->
                table.bound()
                    <= SearchOptions.limit(proved, table.energy(options.constellation(), points)));
  }

  /** A claim is about the family's mean power, so a bound on the members' own makes none. */
  private Claims claims() {
    boolean mean = options.normalization() == Normalization.CODE || options.constellation().isPsk();
    return new Claims(mean ? options.pmepr() : null, false, options.pmepr() == 2);
  }

  /** The family of {@link #text}. */
  public Family family() {
    String name = options.name();
    Alphabet alphabet = Alphabet.named(new Source(options.constellation().label(), name), null);
    List<Case> parsed = new ArrayList<>();
    cases.forEach(
        (tables, places) ->
            parsed.addAll(TableCase.of(alphabet, sources(tables), sources(places), List.of())));
    return new Definition(name, alphabet, parsed, name).variants(claims()).get(0);
  }

  private List<Source> sources(List<String> texts) {
    return texts.stream().map(text -> new Source(text, options.name())).toList();
  }

  /** A study file that defines the family, and has its curve at the search's m. */
  public String text() {
    StringBuilder text = new StringBuilder();
    text.append(
        """
        # The largest family that 'search' found, with a window of %s and the bound %s.%s
        family = %s
        m = %s
        normalization = %s

        families.%4$s {
          constellation = %s
          claims { pmepr = %s, golay = %s }
          cases = [
        """
            .formatted(
                options.window(),
                options.pmepr(),
                search.promises().stream().map(line -> "\n# " + line).collect(Collectors.joining()),
                options.name().equals(SearchOptions.USUAL_NAME)
                    ? options.name()
                    : '"' + options.name() + '"',
                options.m(),
                options.normalization().label(),
                options.constellation().label(),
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
    double top = options.pmepr();
    DoubleStream even =
        IntStream.range(0, FRONTIER_STEPS).mapToDouble(k -> 2 + (top - 2) * k / FRONTIER_STEPS);
    return DoubleStream.concat(
            DoubleStream.concat(even, Arrays.stream(marks))
                .map(x -> Math.rint(x * 1e12) / 1e12)
                .filter(x -> x >= 2 && x < top - 1e-9),
            DoubleStream.of(top))
        .sorted()
        .distinct()
        .mapToObj(pmepr -> new FrontierStep(pmepr, survey.size(pmepr)))
        .filter(step -> step.size.signum() > 0)
        .toList();
  }

  /** The largest families found at other distances. A search without a distance has none. */
  public List<Tradeoff> byDistance() {
    return survey.byDistance();
  }
}
