package dev.crest.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.Fixtures;
import dev.crest.definition.RandomDefinition;
import dev.crest.offset.Offset;
import dev.crest.offset.PermutationSet;
import dev.crest.offset.Permutations;
import dev.crest.sequence.Correlation;
import dev.crest.sequence.Sequence;
import dev.crest.stats.Draws;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CensusTest {
  static IntStream seeds() {
    return IntStream.range(0, 60);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  @Tag("slow")
  void randomDefinitionsHaveTheMembersOfBruteForce(int seed) {
    int m = seed < 10 ? 2 : seed < 48 ? 3 : 4;
    RandomDefinition definition = new RandomDefinition(m, seed);
    Set<Sequence> expected = definition.bruteForce();
    Space space = definition.family().space(m);

    assertThat(space.size().intValueExact()).isEqualTo(expected.size());
    assertThat(Fixtures.symbols(space).equals(expected)).isTrue();
    assertThat(space.meanEnergy())
        .isCloseTo(
            expected.stream().mapToDouble(Sequence::energy).average().orElseThrow(), within(1e-9));
    for (int i = 0; i < 50; i++) {
      Member member = space.sample(seed, i);
      assertThat(space.member(member.index()).symbols()).isEqualTo(member.symbols());
      assertThat(space.find(member.symbols()).orElseThrow().index()).isEqualTo(member.index());
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void offsetStarsAreThoseOfTheArray(int seed) {
    int m = 2 + seed % 5;
    CosetSpace space = (CosetSpace) new RandomDefinition(m, seed).family().space(m);
    for (int k = 0; k < space.offsetCount(); k++) {
      double expected =
          Math.min(arrayStar(space.offset(k), m, 0), arrayStar(space.offset(k), m, m - 1));
      assertThat(space.bounds().star(k)).isCloseTo(expected, within(1e-9 * expected));
      assertThat(space.bounds().isGolay(k)).isEqualTo(expected < 2 * space.energy(k) + 1e-6);
      Member member = space.draw(k, new Draws(seed, k));
      assertThat(Star.of(member, member.symbols()).orElseThrow().correlation().star())
          .isLessThan(expected + 1e-6);
    }
  }

  /** Spreads the array out in base 3, so that each of its shifts is a shift of a sequence. */
  private static double arrayStar(Offset offset, int m, int end) {
    int length = (int) Math.pow(3, m);
    double[][] parts = new double[4][length];
    for (int y = 0; y < 1 << m; y++) {
      int at = Integer.parseInt(Integer.toBinaryString(y), 3);
      for (int mate = 0; mate < 2; mate++) {
        int sign = (Integer.bitCount(y & y >> 1) + mate * (y >> end)) % 2 == 0 ? 1 : -1;
        parts[2 * mate][at] = sign * offset.weights().re(offset.entry(y));
        parts[2 * mate + 1][at] = sign * offset.weights().im(offset.entry(y));
      }
    }
    return Correlation.of(List.of(Sequence.of(parts[0], parts[1]), Sequence.of(parts[2], parts[3])))
        .star();
  }

  @Test
  void permutationsAreNumberedLexicographically() {
    PermutationSet all = Permutations.ALL.set(6);
    PermutationSet some =
        Permutations.HALF
            .set(6)
            .without(List.of(new PermutationSet.Less(2, 1), new PermutationSet.Less(4, 0)));
    List<int[]> expected =
        LongStream.range(0, 720)
            .mapToObj(all::unrank)
            .filter(p -> p[0] < p[5] && !(p[2] < p[1] && p[4] < p[0]))
            .toList();
    assertThat(expected).isSortedAccordingTo(Arrays::compare).hasSize(some.size().intValueExact());
    for (int rank = 0; rank < expected.size(); rank++) {
      assertThat(some.unrank(rank)).isEqualTo(expected.get(rank));
      assertThat(some.rank(expected.get(rank))).isEqualTo(rank);
    }
  }

  private static void assertOverlap(Space a, Space b) {
    Set<Sequence> inA = Fixtures.symbols(a);
    Set<Sequence> inB = Fixtures.symbols(b);
    long both = inA.stream().filter(inB::contains).count();
    Overlap overlap = Overlap.of(a, b);
    assertPart(overlap.both(), both, s -> inA.contains(s) && inB.contains(s));
    assertPart(overlap.onlyA(), inA.size() - both, s -> inA.contains(s) && !inB.contains(s));
    assertPart(overlap.onlyB(), inB.size() - both, s -> !inA.contains(s) && inB.contains(s));
  }

  private static void assertPart(Overlap.Subset part, long size, Predicate<Sequence> belongs) {
    assertThat(part.size().longValueExact()).isEqualTo(size);
    assertThat(size == 0 ? part.example() == null : belongs.test(part.example().symbols()))
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "zhao-16qam, chong-16qam, 3",
    "jiang-16qam, jiang-16qam all, 3",
    "roessing-tarokh-b, chong-16qam, 2",
    "chong-8qam, chong-16qam, 3",
    "grs-qpsk, davis-jedwab, 4",
    "davis-jedwab bpsk, rudin-shapiro 8psk, 3",
    "uncoded, grs-16qam, 2",
    "jiang-16qam, chong-16qam, 3"
  })
  void overlapsAreThoseOfTheSets(String a, String b, int m) {
    assertOverlap(Fixtures.family(a).space(m), Fixtures.family(b).space(m));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void randomOverlapsAreThoseOfTheSets(int seed) {
    Family other =
        seed % 2 == 0 ? Fixtures.family("chong-16qam") : new RandomDefinition(3, seed + 1).family();
    assertOverlap(new RandomDefinition(3, seed).family().space(3), other.space(3));
  }

  /**
   * Zhao's Golay cosets: 4 constant ones, 12 at each end, and at inner places the 2 with β =
   * conj(α).
   */
  @Test
  void overlapNeedsNoListAtLargeM() {
    Overlap overlap =
        Overlap.of(
            Fixtures.family("chong-16qam").space(12), Fixtures.family("zhao-16qam").space(12));
    assertThat(overlap.both().size()).isEqualTo(BigInteger.valueOf((4 + 24 + 2 * 10) * (1L << 26)));
    assertThat(overlap.onlyA().example()).isNotNull();
  }
}
