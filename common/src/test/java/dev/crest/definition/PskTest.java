package dev.crest.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.crest.Fixtures;
import dev.crest.InputException;
import dev.crest.family.Claims;
import dev.crest.family.CosetSpace;
import dev.crest.family.Family;
import dev.crest.family.Member;
import dev.crest.family.Overlap;
import dev.crest.family.ProvedBound;
import dev.crest.family.Space;
import dev.crest.family.Star;
import dev.crest.kernel.Lanes;
import dev.crest.kernel.MemberKernel;
import dev.crest.offset.PermutationSet;
import dev.crest.offset.Permutations;
import dev.crest.precise.Bracket;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;
import dev.crest.stats.Draws;
import dev.crest.stats.Tally;
import dev.crest.sweep.Curve;
import dev.crest.sweep.Plan;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PskTest {
  private static final String PATH = "sum(k = 1..m-1, y[k]*y[k+1])";

  private static Family claiming(String constellation, String phase, String... flips) {
    Alphabet psk = Fixtures.alphabet(constellation);
    Case only = new PhaseCase(psk, new Source(phase, "f:1"), Fixtures.clauses(flips));
    return new Definition("mine", psk, List.of(only), "f:4")
        .variants(new Claims(null, false, flips.length > 0))
        .get(1);
  }

  private static Tally run(Family family, int m, long samples, boolean checkAll) {
    return new Plan(
            new Curve(family, m, samples, 1, Peak.EXACT, Normalization.CODE, 0.001, checkAll))
        .run();
  }

  @ParameterizedTest
  @CsvSource({"bpsk, 1", "qpsk, 2", "8psk, 4", "16psk, 8"})
  void davisJedwabAsADefinitionIsTheBuiltInOne(String psk, int half) {
    Family mine = Fixtures.family(psk + " = " + half + "*" + PATH + " + d*y[1]");
    assertThat(mine.about().constellation()).isEqualTo(psk);
    for (int m : new int[] {2, 3, 5, 14}) {
      Space builtIn = Fixtures.family("davis-jedwab " + psk).space(m);
      Overlap overlap = Overlap.of(mine.space(m), builtIn);
      assertThat(List.of(overlap.onlyA().size(), overlap.onlyB().size()))
          .containsOnly(BigInteger.ZERO);
      assertThat(mine.space(m).sample(1, m).symbols()).isEqualTo(builtIn.sample(1, m).symbols());
    }
  }

  /** How many cosets have each highest bin, over all the quadratic forms with even coefficients. */
  private static NavigableMap<Long, Long> cosetsByPeak(String psk) {
    String phase =
        "2*(a*y[1]*y[2] + b*y[1]*y[3] + c*y[1]*y[4] + d*y[2]*y[3] + e*y[2]*y[4] + f*y[3]*y[4])";
    CosetSpace space = (CosetSpace) Fixtures.family(psk + " = " + phase).space(4);
    NavigableMap<Long, Long> counts = new TreeMap<>();
    int order = space.order();
    MemberKernel memberKernel = new MemberKernel(Tones.adjacent(1 << 4), Peak.EXACT, Lanes.best());
    for (int k = 0; k < space.offsetCount(); k++) {
      for (long rank = 0; rank < space.permutations(k).size().longValue(); rank++) {
        int[] permutation = space.permutations(k).unrank(rank);
        double top = 0;
        for (int c = 0; c < order * order * order; c++) {
          int[] coefficients = {c % order, c / order % order, c / order / order, 0, 0};
          double known = top;
          Bracket.Goal goal = (low, high) -> high < known;
          Member member = space.member(k, permutation, coefficients);
          top = Math.max(top, memberKernel.measure(member, goal).until(goal).low());
        }
        counts.merge(Math.round(top / 16 * 1000), 1L, Long::sum);
      }
    }
    return counts;
  }

  @Test
  void theQpskCosetsOfLength16() {
    assertThat(cosetsByPeak("qpsk"))
        .isEqualTo(Map.of(2000L, 12L, 4000L, 40L, 8000L, 11L, 16_000L, 1L));
  }

  @Test
  @Tag("slow")
  @Tag("release")
  void the8PskCosetsOfLength16() {
    NavigableMap<Long, Long> counts = cosetsByPeak("8psk");
    assertThat(counts.values().stream().mapToLong(Long::longValue).sum()).isEqualTo(4096);
    assertThat(counts.headMap(3414L, true)).isEqualTo(Map.of(2000L, 12L, 3000L, 48L, 3414L, 144L));
  }

  @Test
  void theCosetsOfTheFourCycleLieInSetsOfFour() {
    String cycle = "2*" + PATH + " + 2*y[1]*y[m]";
    Family family = claiming("qpsk", cycle, "y[1]", "y[m]");
    Tally tally = run(family, 4, 0, true);
    assertThat(List.of(tally.members(), tally.checked(), tally.violations()))
        .containsExactly(3072L, 3072L, 0L);
    Member top = family.space(4).member(tally.max().index());
    assertThat(Peak.of(top.symbols(), Peak.EXACT) / 16).isCloseTo(4, within(1e-9));
    assertThat(Star.of(top, top.symbols()).orElseThrow().set()).hasSize(4).doesNotHaveDuplicates();

    assertThat(run(claiming("qpsk", cycle, "y[1]"), 4, 0, false).violation().reason())
        .isEqualTo("it is not complementary with its mate");
    assertThat(run(claiming("qpsk", cycle, "y[1]", "y[3]"), 4, 0, false).violation().reason())
        .isEqualTo("it is not complementary with the rest of its set of 4");
  }

  @Test
  void aFalseSetIsFoundInAGolayOffset() {
    assertThat(run(claiming("qpsk", "2*" + PATH, "y[2]"), 6, 1, false).violations()).isOne();
  }

  /** Paterson's: a path, and two more variables that are joined to all of it. */
  @ParameterizedTest
  @ValueSource(ints = {5, 9, 12})
  void aPhaseMayUseEveryVariable(int m) {
    String phase = "4*sum(k = 1..m-3, y[k]*y[k+1]) + sum(k = 1..m-2, y[k]*(k*y[m-1] + 3*y[m]))";
    Family family = claiming("8psk", phase, "y[1]", "y[m-1]", "y[m]");
    Tally tally = run(family, m, 12, true);
    assertThat(List.of(tally.checked(), tally.violations())).containsExactly(12L, 0L);
    Space space = family.space(m);
    Member top = space.member(tally.max().index());
    assertThat(Peak.of(top.symbols(), Peak.EXACT) / space.meanEnergy()).isBetween(4.0, 8.0);
    double proved = ProvedBound.of(family, space, Normalization.CODE).pmepr();
    assertThat(m <= 10 ? proved <= 8 : Double.isInfinite(proved)).isTrue();
  }

  private static String randomPhase(int m, int order, Random random) {
    StringJoiner sum = new StringJoiner(" + ");
    sum.add(random.nextBoolean() ? order / 2 + "*" + PATH : "0");
    for (int term = 0; term < 3; term++) {
      sum.add(
          random
              .ints(1 + random.nextInt(3), 1, m + 1)
              .mapToObj(k -> "y[" + k + "]")
              .collect(Collectors.joining("*", random.nextInt(order) + "*", "")));
    }
    return sum.toString();
  }

  /** Each product of a phase in turn, without Crest's parser. */
  private static int value(String phase, int[] y) {
    int sum = 0;
    for (String term : phase.split(" \\+ ", -1)) {
      String[] factors = term.split("\\*", 2);
      int product = Integer.parseInt(factors[0]);
      if (term.contains("sum")) {
        product *= IntStream.range(1, y.length).map(k -> y[k - 1] * y[k]).sum();
      }
      for (int k = 0; k < y.length; k++) {
        product *= term.contains("y[" + (k + 1) + "]") ? y[k] : 1;
      }
      sum += product;
    }
    return sum;
  }

  static IntStream seeds() {
    return IntStream.range(0, 24);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  @Tag("kernel")
  void randomPhasesHaveTheMembersAndPeaksOfBruteForce(int seed) {
    int order = 2 << (seed % 4);
    int m = new int[] {5, 4, 3, 2}[seed % 4] + (seed == 3 ? 1 : 0);
    String phase = randomPhase(m, order, new Random(Draws.mix(seed)));
    Set<Sequence> expected = new HashSet<>();
    PermutationSet all = Permutations.ALL.set(m);
    for (int rank = 0; rank < all.size().intValue(); rank++) {
      int[] pi = all.unrank(rank);
      int[] leader = new int[1 << m];
      Arrays.setAll(leader, i -> value(phase, Arrays.stream(pi).map(v -> i >> v & 1).toArray()));
      for (int c = 0; c < Math.pow(order, m); c++) {
        int[] linear = new int[1 << m];
        for (int i = 1; i < linear.length; i++) {
          int digit = c / (int) Math.pow(order, Integer.numberOfTrailingZeros(i));
          linear[i] = linear[i & (i - 1)] + digit;
        }
        expected.add(
            Sequence.of(1 << m, i -> 1, i -> 0).rotated(order, i -> leader[i] + linear[i]));
      }
    }
    Family family = claiming(new String[] {"bpsk", "qpsk", "8psk", "16psk"}[seed % 4], phase);
    Space space = family.space(m);
    assertThat(space.size().intValueExact()).isEqualTo(order * expected.size());
    assertThat(expected.stream().limit(200)).allMatch(a -> space.find(a).isPresent());

    Curve curve = Fixtures.curve(family, m, 0, seed % 8 < 4 ? Peak.EXACT : 4, 0.001);
    Map<Long, Long> histogram = new TreeMap<>();
    expected.forEach(
        a -> histogram.merge(curve.bins().of(curve.pmepr(space, a)), (long) order, Long::sum));
    Tally tally = new Plan(curve).run();
    assertThat(Fixtures.histogram(tally)).isEqualTo(histogram);
    assertThat(tally.violations()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sum(y[k])|y[1]|a sum is written like",
        "sum(k = 1..m y[k])|y[1]|a product is written with *",
        "sum(k = 1, y[k])|y[1]|a sum is written like",
        "sum(m = 1..2, y[m])|y[1]|'m' is taken",
        "sum(k = 1..2, sum(k = 1..2, y[k]))|y[1]|'k' is taken",
        "sum(k = 1..2, y[k]) + y[k]|y[1]|'k' needs a range",
        "sum(k = 1..d, y[k])|y[1]|'d' needs a range",
        "sum(k = 1..y[1], y[k])|y[1]|a position cannot depend on y",
        "sum(k = 1..m, y[k]*y[k+1])|y[1]|there is no y[21] at m = 20",
        "sum(k = 1..999999999, 1)|y[1]|more than 5,000,000 values to try",
        "sum(i = 1..m, sum(j = i..m, sum(k = j..m, y[i]*y[j]*y[k])))|y[1]|more than 1,024 terms",
        "y[1]*y[2]|2|expected a variable",
        "y[1]*y[2]|y[w]|'w' is no name of every case",
        "y[1]*y[2]|y[m+1]|there is no y[21]",
      })
  void mistakesAreNamed(String phase, String flip, String message) {
    assertThatThrownBy(() -> claiming("qpsk", phase, flip).space(20))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
