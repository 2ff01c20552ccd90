package dev.crest.search;

import static dev.crest.search.SearchTest.find;
import static dev.crest.search.SearchTest.sift;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.crest.InputException;
import dev.crest.code.NearOffsets;
import dev.crest.family.CosetSpace;
import dev.crest.family.Sizes;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistanceSearchTest {
  private static DistanceSearch search(
      Constellation points, int window, int m, double pmepr, Normalization norm, double distance) {
    return new DistanceSearch(
        new SearchOptions(points, window, m, pmepr, norm, "spaced"), distance);
  }

  private static List<Sequence> members(CosetSpace space) {
    return IntStream.range(0, space.size().intValueExact())
        .mapToObj(index -> space.member(BigInteger.valueOf(index)).symbols())
        .toList();
  }

  /** For each two offsets, from one member of each coset to every other member. */
  private static double[][] leastDistances(CosetSpace space) {
    List<Sequence> members = members(space);
    int coset = (int) Math.pow(space.order(), space.m() + 1);
    List<Integer> offsetOfCoset = new ArrayList<>();
    for (int k = 0; k < space.offsetCount(); k++) {
      for (int rank = 0; rank < space.permutations(k).size().intValue(); rank++) {
        offsetOfCoset.add(k);
      }
    }
    double[][] least = new double[space.offsetCount()][space.offsetCount()];
    Arrays.stream(least).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    for (int a = 0; a < members.size(); a += coset) {
      double[] row = least[offsetOfCoset.get(a / coset)];
      for (int b = 0; b < members.size(); b++) {
        int k = offsetOfCoset.get(b / coset);
        if (a != b) {
          row[k] = Math.min(row[k], Symbolwise.distance(members.get(a), members.get(b)));
        }
      }
    }
    return least;
  }

  private static double least(double[][] distances) {
    return Arrays.stream(distances).flatMapToDouble(Arrays::stream).min().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"QAM16, 2, 3, 14, 40", "QAM16, 3, 3, 9, 12", "PSK8, 3, 3, 3, 2", "BPSK, 3, 4, 4, 17"})
  void theOffsetsNearEachOtherAreThoseOfBruteForce(
      Constellation points, int window, int m, double cap, double radius) {
    DistanceSearch search = search(points, window, m, 4, Normalization.CODE, 1);
    CosetSpace space =
        new CosetSpace(
            CandidatePool.of(search.options(), sift(Sieve.upTo(search.options(), cap))).census());
    double[][] least = leastDistances(space);
    List<NearOffsets.Near> all = new NearOffsets(space, radius).all(() -> {});
    int pairs = 0;
    for (int a = 0; a < least.length; a++) {
      NearOffsets.Near near = all.get(a);
      for (int b = 0; b < least.length; b++) {
        int at = Arrays.binarySearch(near.offsets(), b);
        if (at >= 0) {
          assertThat(near.distances()[at]).isCloseTo(least[a][b], within(1e-9));
          pairs += a == b ? 0 : 1;
        } else {
          assertThat(least[a][b] > radius || (a != b && least[a][b] > least[a][a] - 1e-9)).isTrue();
        }
      }
    }
    assertThat(pairs).isGreaterThan(least.length);
  }

  /** Many tables of three variables share some cosets, which a definition counts once. */
  @Test
  void theSizesAndDistancesOfAnyVerticesAreThoseOfTheirDefinition() {
    DistanceSearch search = search(Constellation.QAM16, 3, 3, 4, Normalization.CODE, 1);
    CandidatePool pool = CandidatePool.of(search.options(), sift(Sieve.upTo(search.options(), 11)));
    ConflictGraph graph =
        new ConflictGraph(
            pool, new NearOffsets(new CosetSpace(pool.census()), 23).all(() -> {}), 24);
    assertThat(graph.vertices.size()).isLessThan(pool.candidates().size());
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      BitSet chosen = new BitSet();
      random.ints(1 + trial % 3, 0, graph.vertices.size()).forEach(chosen::set);
      List<CandidatePool.Candidate> offsets = graph.offsets(chosen);
      List<CandidatePool.Placed> placed =
          offsets.stream().map(CandidatePool.Candidate::placed).toList();
      FoundFamily found =
          new FoundFamily(search, placed, false, false, new Tradeoffs(search, List.of()));
      CosetSpace space = (CosetSpace) found.family().space(3);
      assertThat(space.size()).isEqualTo(CandidatePool.size(search.options(), offsets));
      assertThat(graph.distance(chosen)).isEqualTo(Math.min(24, least(leastDistances(space))));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "QAM16, 2, CODE, 20",
    "QAM64, 2, CODE, 30",
    "QAM64, 2, SEQUENCE, 60",
    "QAM16, 3, CODE, 10",
    "QAM16, 3, SEQUENCE, 19",
    "PSK8, 3, CODE, 2.1"
  })
  void aCapLosesNoTableBelowIt(Constellation points, int window, Normalization norm, double cap) {
    DistanceSearch search = search(points, window, 4, 2.2, norm, 1);
    // With this slack a table of the least energy passes up to the cap, and so does every other.
    Sieve wide = new Sieve(search.options(), search.options().isByTable() ? 0 : cap / 2.2 - 2);
    assertThat(sift(Sieve.upTo(search.options(), cap)))
        .isNotEmpty()
        .containsExactlyElementsOf(
            sift(wide).stream().filter(table -> table.bound() <= cap + 1e-9).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "QAM16, 1, 2.4, CODE, 2",
    "QAM16, 2, 2.4, SEQUENCE, 1.6",
    "QAM64, 1, 2, SEQUENCE, 2.5",
    "PSK8, 3, 3.2, CODE, 1.7"
  })
  @Tag("slow")
  void bruteForceConfirmsTheDistanceAndThePeak(
      Constellation points, int window, double pmepr, Normalization norm, double distance)
      throws Exception {
    FoundFamily found = find(search(points, window, 3, pmepr, norm, distance));
    CosetSpace space = (CosetSpace) found.family().space(3);
    List<Sequence> members = members(space);
    double mean = members.stream().mapToDouble(Sequence::energy).average().orElseThrow();
    assertThat(space.offsetCount()).isGreaterThan(3);
    assertThat(least(leastDistances(space)) * 8 / mean).isGreaterThan(distance - 1e-9);
    assertThat(members)
        .allMatch(
            a ->
                Peak.of(a, Peak.EXACT)
                    < (pmepr + 1e-9) * (norm == Normalization.CODE ? mean : a.energy()));
    assertThat(found.isLargest()).isFalse();
    assertThat(found.frontier(new double[0]).stream().map(FoundFamily.FrontierStep::size))
        .isSorted()
        .endsWith(space.size());
    assertThat(found.byDistance().stream().filter(step -> step.distance() > distance - 1e-9))
        .first()
        .matches(step -> step.size().equals(space.size()));
  }

  @Test
  void itIsTheLargestIfNoFamilyOfAnyDistanceIsLarger() throws Exception {
    FoundFamily plain = find(new SearchOptions(Constellation.QAM16, 1, 3, 2.4, Normalization.CODE));
    FoundFamily spaced = find(search(Constellation.QAM16, 1, 3, 2.4, Normalization.CODE, 0.5));
    assertThat(spaced.isLargest()).isTrue();
    assertThat(spaced.family().count(3)).isEqualTo(plain.family().count(3));
  }

  @Test
  @Tag("slow")
  void theFamilyDoesNotDependOnTheThreadsOrOnTheOrderOfTheTables() throws Exception {
    DistanceSearch search = search(Constellation.QAM16, 2, 3, 2.3, Normalization.SEQUENCE, 2);
    Search.Sifter backwards =
        (pass, sieve) -> sift(sieve).stream().sorted(WeightTable.ORDER.reversed()).toList();
    ForkJoinPool five = new ForkJoinPool(5);
    try {
      assertThat(five.submit(() -> search.run(backwards, SearchObserver.NONE).text()).get())
          .isEqualTo(find(search).text());
    } finally {
      five.shutdown();
    }
  }

  @Test
  void aDistanceThatNoFamilyHasIsRefused() {
    assertThatThrownBy(() -> find(search(Constellation.BPSK, 2, 4, 4, Normalization.CODE, 20)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("found no family");
  }

  /**
   * The sizes, in units of G, are those of integer programming over offsets with all permutations.
   */
  @ParameterizedTest
  @CsvSource({"2.4, 6, 3.2 48 6 37.25 8 4", "2.8, 4.7, 4.7 88"})
  @Tag("slow")
  @Tag("release")
  void itMatchesIntegerProgramming(double pmepr, double distance, String sizes) throws Exception {
    FoundFamily found =
        find(search(Constellation.QAM16, 2, 4, pmepr, Normalization.CODE, distance));
    double[] pairs = Arrays.stream(sizes.split(" ")).mapToDouble(Double::parseDouble).toArray();
    for (int k = 0; k < pairs.length; k += 2) {
      double least = pairs[k];
      FoundFamily.Tradeoff step =
          found.byDistance().stream().filter(s -> s.distance() >= least).findFirst().orElseThrow();
      assertThat(step.size().doubleValue() / Sizes.golay(1, 4, 4).doubleValue())
          .isGreaterThanOrEqualTo(pairs[k + 1]);
    }
  }
}
