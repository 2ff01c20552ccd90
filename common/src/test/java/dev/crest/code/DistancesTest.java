package dev.crest.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.crest.Fixtures;
import dev.crest.definition.RandomDefinition;
import dev.crest.family.CosetSpace;
import dev.crest.family.Member;
import dev.crest.family.Space;
import dev.crest.family.SumSpace;
import dev.crest.offset.Census;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DistancesTest {
  private static void assertNearestPair(Space space, Distances found) {
    List<Sequence> pair = found.pair().stream().map(space::member).map(Member::symbols).toList();
    assertThat(Symbolwise.distance(pair.get(0), pair.get(1)))
        .isCloseTo(found.shells().get(0).distance(), withinPercentage(1e-8));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/distances.csv", numLinesToSkip = 1)
  void theReferenceComesOut(
      String family,
      int m,
      String constellation,
      String permutations,
      long members,
      double energy,
      int shell,
      double distance,
      double neighbours) {
    Space space = Fixtures.CATALOG.find(family, constellation, permutations).space(m);
    assertThat(space.size().longValueExact()).isEqualTo(members);
    assertThat(space.meanEnergy() / space.length()).isEqualTo(energy);
    Distances found = Distances.of(space, shell, false);
    assertThat(found.shells()).hasSize(shell);
    assertThat(found.shells().get(shell - 1).distance()).isCloseTo(distance, within(5e-7));
    assertThat(found.shells().get(shell - 1).neighbours()).isCloseTo(neighbours, within(5e-7));
    assertNearestPair(space, found);
  }

  /** From the first member of each coset, or else from every member, to all the others. */
  private static void assertBruteForce(Space space, int shells) {
    List<Sequence> members = Fixtures.members(space).map(Member::symbols).toList();
    int step =
        space instanceof CosetSpace cosets
            ? Census.cosetSize(cosets.order(), space.m()).intValueExact()
            : 1;
    TreeMap<Long, Long> counts = new TreeMap<>();
    for (int a = 0; a < members.size(); a += step) {
      for (Sequence b : members) {
        counts.merge(Math.round(1e6 * Symbolwise.distance(members.get(a), b)), 1L, Long::sum);
      }
    }
    counts.pollFirstEntry();
    Distances found = Distances.of(space, shells, false);
    assertThat(found.shells()).hasSize(Math.min(shells, counts.size()));
    for (Distances.Shell shell : found.shells()) {
      Map.Entry<Long, Long> expected = counts.pollFirstEntry();
      assertThat(shell.distance()).isCloseTo(expected.getKey() / 1e6, within(1e-6));
      assertThat(shell.neighbours() * members.size() / step)
          .isCloseTo(expected.getValue(), within(1e-6));
    }
    assertNearestPair(space, found);
  }

  @ParameterizedTest
  @CsvSource({
    "davis-jedwab 16psk, 2, 1000",
    "davis-jedwab bpsk, 5, 4",
    "rudin-shapiro 8psk, 1, 1000",
    "zhao-16qam, 3, 8",
    "chong-8qam, 4, 5",
    "grs-qpsk, 2, 1000",
    "uncoded 8psk, 1, 1000",
    "uncoded bpsk, 3, 1000",
    "= a + b*y[1] + c*y[2] + d*y[1]*y[2], 2, 5",
    "= d*y[1]*y[3], 4, 6",
    "= d*y[2] + y[4], 4, 6",
    "= y[1]*y[2]*y[3]*y[4], 4, 6",
    "qpsk = y[1]*y[2] + y[2]*y[3] + y[3]*y[4] + y[4]*y[1], 4, 4",
    "bpsk = y[1]*y[2] + y[2]*y[3] + y[3]*y[4] + y[4]*y[5] + d*y[5]*y[1], 5, 1000",
    "bpsk = y[1]*y[2] + y[3]*y[4]*y[5], 5, 1000"
  })
  void bruteForceAgrees(String family, int m, int shells) {
    assertBruteForce(Fixtures.family(family).space(m), shells);
  }

  static IntStream seeds() {
    return IntStream.range(0, 20);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void bruteForceAgreesOnRandomDefinitions(int seed) {
    int m = seed < 18 ? 3 : 4;
    assertBruteForce(new RandomDefinition(m, seed).family().space(m), 1 + seed % 4);
  }

  /** Davis and Jedwab's QPSK code has a least Lee distance of n/2, which is a squared one of n. */
  @ParameterizedTest
  @CsvSource({"davis-jedwab, 8, 256", "jiang-16qam, 12, 8192", "uncoded 64qam, 20, 4"})
  void longSequencesHaveTheirNearestPair(String family, int m, double distance) {
    Space space = Fixtures.family(family).space(m);
    Distances found = Distances.of(space, 1, false);
    assertThat(found.shells().get(0).distance()).isEqualTo(distance);
    assertNearestPair(space, found);
  }

  @Test
  void neighboursThatOutgrowADoubleAreRefused() {
    assertThatThrownBy(() -> Distances.of(Fixtures.family("uncoded").space(20), 100, false))
        .hasMessageContaining("over 1e308 neighbours");
  }

  @Test
  void aSearchEndsWhenItsStepsAreSpent() {
    Space space = Fixtures.family("davis-jedwab").space(6);
    GrowingRadius limits = new GrowingRadius("too far");
    limits.allow(1e5);
    Runnable pass =
        () ->
            ((SearchedCode) CodeKind.of(space))
                .neighbours()
                .search(0, limits, (distance, pairs, example) -> {});
    assertThatThrownBy(() -> limits.grow(64, 64, pass))
        .isInstanceOf(TooLong.class)
        .hasMessage("too far");
    assertThat(limits.spent()).isBetween(1e5, 1.1e5);
  }

  /** Every member whose U is the first, against every member. */
  @Test
  @Tag("slow")
  void bruteForceAgreesOnSums() {
    SumSpace space = (SumSpace) Fixtures.family("roessing-tarokh-b").space(3);
    List<Sequence> base = Fixtures.members(space.base()).map(Member::symbols).toList();
    long[] counts = new long[1024];
    for (Sequence u : base) {
      Sequence step = Symbolwise.minus(u, 1, base.get(0));
      for (Sequence v : base) {
        Sequence centre = Symbolwise.minus(v, 2, step);
        base.forEach(other -> counts[2 * (int) Symbolwise.distance(centre, other)]++);
      }
    }
    List<Distances.Shell> expected =
        IntStream.range(1, counts.length)
            .filter(distance -> counts[distance] > 0)
            .mapToObj(distance -> new Distances.Shell(distance, counts[distance] / 768.0))
            .toList();
    assertThat(Distances.of(space, 4, false).shells()).isEqualTo(expected.subList(0, 4));
  }
}
