package dev.crest.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.crest.Fixtures;
import dev.crest.InputException;
import dev.crest.family.CosetSpace;
import dev.crest.family.Family;
import dev.crest.family.Member;
import dev.crest.family.Overlap;
import dev.crest.family.ProvedBound;
import dev.crest.family.Sizes;
import dev.crest.family.Space;
import dev.crest.family.Star;
import dev.crest.offset.Bounds;
import dev.crest.offset.Offset;
import dev.crest.offset.Window.Place;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Sequence;
import dev.crest.stats.Tally;
import dev.crest.sweep.Curve;
import dev.crest.sweep.Plan;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTest {
  static List<WeightTable> sift(Sieve sieve) {
    return IntStream.iterate(0, from -> from < Sieve.SHARDS, from -> from + 32)
        .parallel()
        .mapToObj(from -> sieve.run(from, Math.min(from + 32, Sieve.SHARDS)))
        .flatMap(List::stream)
        .toList();
  }

  static FoundFamily find(Search search) throws Exception {
    return search.run((pass, sieve) -> sift(sieve), SearchObserver.NONE);
  }

  static FoundFamily find(SearchOptions options) throws Exception {
    return find(new BoundSearch(options));
  }

  private static CosetSpace space(SearchOptions search) throws Exception {
    return (CosetSpace) find(search).family().space(search.m());
  }

  /** The sizes, in units of G, are those of an independent brute-force program. */
  @ParameterizedTest
  @CsvSource({
    "QAM16, 2, 2, 50 62 74",
    "QAM16, 3, 2, 50 62 74",
    "QAM16, 2, 2.4, 118 132 146",
    "QAM16, 3, 2.35, 94 120 146",
    "QAM64, 2, 2, 1032 1284",
    "QAM64, 2, 2.4, 28348 32480"
  })
  void sizesUnderTheMembersOwnPower(Constellation points, int window, double pmepr, String sizes)
      throws Exception {
    Family family =
        find(new SearchOptions(points, window, 3, pmepr, Normalization.SEQUENCE)).family();
    int m = 3;
    for (String size : sizes.split(" ", -1)) {
      assertThat(family.count(m).size()).isEqualTo(Sizes.golay(Long.parseLong(size), m, 4));
      m++;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "QAM16, 12, 5, 3, 57.3",
    "QAM16, 12, 5, 4, 67.2",
    "QAM16, 12, 5, 5, 76.8",
    "QAM16, 14, 5, 3, 231",
    "QAM16, 14, 5, 4, 269.8",
    "QAM16, 14, 5, 5, 308.4",
    "QAM64, 52, 21, 3, 8479.3"
  })
  @Tag("slow")
  void sizesUnderTheMeanPower(Constellation points, double over, int under, int m, double cosets)
      throws Exception {
    FoundFamily found = find(new SearchOptions(points, 2, m, over / under, Normalization.CODE));
    CosetSpace space = (CosetSpace) found.family().space(m);
    assertThat(space.size().doubleValue() / Sizes.golay(1, m, 4).doubleValue())
        .isCloseTo(cosets, withinPercentage(2))
        .isLessThan(cosets + 0.05);
    assertThat(space.bounds().pmepr(Normalization.CODE)).isLessThan(over / under + 1e-9);
    assertThat(found.isLargest()).isTrue();
    List<FoundFamily.FrontierStep> frontier = found.frontier(new double[0]);
    assertThat(frontier.stream().map(FoundFamily.FrontierStep::size))
        .isSorted()
        .endsWith(space.size());
  }

  @ParameterizedTest
  @CsvSource({
    "QAM16, 1, 3, CODE",
    "QAM16, 2, 2.4, CODE",
    "QAM16, 3, 2.35, SEQUENCE",
    "QAM16, 3, 2.3, CODE",
    "BPSK, 3, 4, CODE",
    "PSK8, 3, 3.1, CODE"
  })
  @Tag("slow")
  void noMemberIsAboveTheBound(
      Constellation points, int window, double pmepr, Normalization normalization)
      throws Exception {
    Family family = find(new SearchOptions(points, window, 4, pmepr, normalization)).family();
    for (int m : new int[] {4, 12}) {
      Curve curve =
          new Curve(family, m, m == 4 ? 0 : 64, 1, Peak.EXACT, normalization, 0.001, false);
      Plan plan = new Plan(curve);
      Tally tally = plan.run();
      assertThat(tally.violations()).isZero();
      assertThat(curve.pmepr(plan.space(), plan.space().member(tally.max().index()).symbols()))
          .isBetween(pmepr - 0.5, pmepr + 1e-9);
    }
  }

  /** A limit that is a little higher passes the ties however their bounds are rounded. */
  @ParameterizedTest
  @CsvSource({
    "QPSK, 3, 3, CODE, 3840",
    "PSK8, 4, 3, CODE, 10616832",
    "BPSK, 5, 4, CODE,",
    "QAM16, 4, 2.4, SEQUENCE,",
    "QAM16, 3, 2.2, CODE,"
  })
  @Tag("slow")
  void tablesWhoseBoundIsTheLimitPass(
      Constellation points, int m, double pmepr, Normalization normalization, Long members)
      throws Exception {
    SearchOptions search = new SearchOptions(points, 3, m, pmepr, normalization);
    FoundFamily found = find(search);
    CosetSpace space = (CosetSpace) found.family().space(m);
    FoundFamily above = find(new SearchOptions(points, 3, m, pmepr + 1e-6, normalization));
    assertThat(space.size()).isEqualTo(above.family().count(m).size());
    assertThat(members == null || space.size().longValueExact() == members).isTrue();
    assertThat(search.admits(space.bounds().pmepr(normalization))).isTrue();
    assertThat(above.frontier(new double[] {pmepr}))
        .contains(new FoundFamily.FrontierStep(pmepr, space.size()));
  }

  @Test
  void aShortPathLacksTheInnerTablesThatSetTheBoundOfLongerOnes() throws Exception {
    Set<Boolean> labels = new HashSet<>();
    for (double pmepr : new double[] {2, 2.4, 2.7, 2.9, 3.3, 3.5}) {
      FoundFamily found =
          find(new SearchOptions(Constellation.QAM16, 2, 3, pmepr, Normalization.SEQUENCE));
      Family family = found.family();
      Space space = family.space(3);
      boolean everyM = found.holdsForEveryM(family, space);
      assertThat(everyM)
          .isEqualTo(
              ProvedBound.pmepr(family.space(6), Normalization.SEQUENCE)
                  < ProvedBound.pmepr(space, Normalization.SEQUENCE) + 1e-9);
      labels.add(everyM);
    }
    assertThat(labels).hasSize(2);
  }

  /** Every table of a few variables, or a sample of them, without the quick tests. */
  @ParameterizedTest
  @CsvSource({"QAM16, 2, 2.9", "QPSK, 3, 3.6", "PSK8, 3, 3.1", "PSK16, 3, 2.9", "QAM16, 3, 2.85"})
  @Tag("slow")
  void theSieveLosesNoTable(Constellation points, int width, double pmepr) {
    Sieve sieve = new Sieve(new SearchOptions(points, width, 5, pmepr, Normalization.SEQUENCE), 0);
    Set<List<Object>> passed = new HashSet<>();
    sieve.run(0, Sieve.SHARDS).forEach(t -> passed.add(List.of(t.width(), t.place(), t.code())));
    Random random = new Random(1);
    int passing = 0;
    for (int trial = 0; trial < 20_000; trial++) {
      long code = 0;
      for (int y = 0; y < 1 << width; y++) {
        int point = random.nextInt(1 << points.bits());
        code |=
            (long) (Integer.bitCount(y) < 2 ? point & -points.order() : point)
                << (points.bits() * y);
      }
      Place place = List.of(Place.values()).get(trial % 3);
      WeightTable table = new WeightTable(width, place, code, 0);
      Offset offset = table.offset(points, points.points(), 0, width);
      boolean passes =
          table.isTight(points)
              && Bounds.ofWindow(offset, place) < (pmepr + 1e-9) * offset.symbolEnergy();
      assertThat(passed.contains(List.of(width, place, code))).isEqualTo(passes);
      passing += passes ? 1 : 0;
    }
    assertThat(passing).isGreaterThan(3);
  }

  @ParameterizedTest
  @CsvSource({"QAM16, 2, 2, 3.7", "QAM16, 2, 3, 3", "QPSK, 3, 4, 5", "PSK8, 3, 3, 3.5"})
  void whatIsOutsideTheBuiltInFamiliesIsThatOfLookingEachCosetUp(
      Constellation points, int window, int m, double pmepr) throws Exception {
    assertNovelty(new SearchOptions(points, window, m, pmepr, Normalization.SEQUENCE));
  }

  @ParameterizedTest
  @CsvSource({"2, 4, 2.9", "3, 4, 2.4", "2, 5, 2.7", "1, 6, 3.6"})
  @Tag("slow")
  void theSameForLongerPaths(int window, int m, double pmepr) throws Exception {
    assertNovelty(new SearchOptions(Constellation.QAM16, window, m, pmepr, Normalization.SEQUENCE));
  }

  private static List<Family> sharing(Constellation points, int m) {
    return Novelty.builtIn(m).stream().filter(family -> Novelty.mayShare(family, points)).toList();
  }

  private static void assertNovelty(SearchOptions search) throws Exception {
    CosetSpace space = space(search);
    Novelty novelty = new Novelty(space);
    Map<Space, String> rivals = new LinkedHashMap<>();
    for (Family family : sharing(search.constellation(), search.m())) {
      Space other = family.space(search.m());
      novelty.subtract(family, other);
      rivals.put(other, family.about().name());
    }
    for (int k = 0; k < space.offsetCount(); k++) {
      long outside = 0;
      Set<String> names = new HashSet<>();
      for (int rank = 0; rank < space.permutations(k).size().intValue(); rank++) {
        int[] coefficients = new Random(rank).ints(search.m() + 1, 0, space.order()).toArray();
        Sequence a = space.member(k, space.permutations(k).unrank(rank), coefficients).symbols();
        List<String> owners =
            rivals.keySet().stream()
                .filter(other -> other.find(a).isPresent())
                .map(rivals::get)
                .toList();
        names.addAll(owners);
        outside += owners.isEmpty() ? 1 : 0;
      }
      assertThat(novelty.outside(k).longValueExact())
          .isEqualTo(outside * (long) Math.pow(space.order(), search.m() + 1));
      assertThat(novelty.families(k)).hasSameElementsAs(names);
    }
  }

  /** At m = 2, grs-qpsk has every row of QPSK, which is an eighth of each of three more cosets. */
  @Test
  void aFamilyOfLowerOrderHasOnlyAPartOfACoset() throws Exception {
    Novelty novelty =
        new Novelty(space(new SearchOptions(Constellation.PSK8, 2, 2, 4, Normalization.SEQUENCE)));
    sharing(Constellation.PSK8, 2).forEach(family -> novelty.subtract(family, family.space(2)));
    assertThat(novelty.outside()).isEqualTo(8 * 8 * 8 * 8 - 512 - (256 - 64));
  }

  @Test
  @Tag("slow")
  @Tag("release")
  void theGolayTablesOfThreeVariablesHoldAllOfLiusFamily() throws Exception {
    Space found = space(new SearchOptions(Constellation.QAM64, 3, 3, 2, Normalization.SEQUENCE));
    Overlap overlap = Overlap.of(found, Fixtures.family("liu-qam").space(3));
    assertThat(overlap.onlyB().size()).isZero();
    // What is outside is Golay too, by the correlations of its symbols.
    Member other = overlap.onlyA().example();
    assertThat(Star.of(other, other.symbols()).orElseThrow().correlation().isComplementary())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "QAM256, 3, 2, core-hours",
    "QAM64, 3, 2.6, offsets would pass",
    "QAM1024, 2, 2.4, offsets would pass"
  })
  void aHopelessSearchIsRefusedWithAnEstimate(
      Constellation points, int window, double pmepr, String message) {
    assertThatThrownBy(
            () ->
                new BoundSearch(new SearchOptions(points, window, 4, pmepr, Normalization.SEQUENCE))
                    .check())
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("hopeless", "about", message);
  }
}
