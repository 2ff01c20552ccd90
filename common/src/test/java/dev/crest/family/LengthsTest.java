package dev.crest.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.crest.Fixtures;
import dev.crest.definition.Source;
import dev.crest.offset.Census;
import dev.crest.offset.PermutationSet;
import dev.crest.offset.Permutations;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Correlation;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.SummedPower;
import dev.crest.sequence.Symbolwise;
import dev.crest.sequence.Tones;
import dev.crest.stats.Tally;
import dev.crest.sweep.Curve;
import dev.crest.sweep.Plan;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** The families whose length is no power of two. */
class LengthsTest {
  private static Family based(String constellation, String a, String b) {
    return PairFamily.of(
        "mine",
        constellation,
        "",
        Claims.NONE,
        Fixtures.alphabet(constellation).basePair(new Source(a, ""), new Source(b, "")));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/lengths.csv", numLinesToSkip = 1)
  void theReferenceComesOut(
      String name, String constellation, int n, int members, double least, double largest) {
    Family family = Fixtures.CATALOG.find(name, constellation, null);
    Plan plan =
        new Plan(
            new Curve(
                family, Tones.adjacent(n), 0, 1, Peak.EXACT, Normalization.CODE, 0.001, false));
    Tally tally = plan.run();
    assertThat(family.countOfLength(n))
        .isEqualTo(new Family.Count(BigInteger.valueOf(members), true, null));
    assertThat(Fixtures.symbols(plan.space())).hasSize(members);
    assertThat(tally.violations()).isZero();
    assertThat(Tally.EXTREMES.threshold(tally.min().bin())).isCloseTo(least, within(1.01e-6));
    assertThat(Tally.EXTREMES.threshold(tally.max().bin())).isCloseTo(largest, within(1.01e-6));
  }

  /**
   * One length of each kind with all the bits there are, and those with few bits, whose proof
   * differs.
   */
  @ParameterizedTest
  @CsvSource({
    "bpsk, 10, 32",
    "bpsk, 26, 16",
    "qpsk, 3, 8",
    "qpsk, 5, 32",
    "qpsk, 11, 32",
    "qpsk, 13, 32",
    "8psk, 3, 16",
    "8psk, 5, 64",
    "8psk, 13, 64",
    "16psk, 3, 32",
    "16psk, 5, 128"
  })
  void everyGolaySizeIsProved(String constellation, int s, int forms) {
    Family family = Fixtures.family("golay " + constellation);
    for (int m : new int[] {1, 2, 3, 15}) {
      BigInteger size =
          PermutationSet.factorial(m + 1)
              .multiply(BigInteger.valueOf(forms / 2 * (m + 1L)))
              .multiply(Census.cosetSize(Constellation.labelled(constellation).order(), m));
      assertThat(family.countOfLength(s << m)).isEqualTo(new Family.Count(size, true, null));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "golay, 6",
    "golay, 96",
    "golay, 416",
    "golay 16psk, 80",
    "golay 8psk, 704",
    "golay bpsk, 320",
    "golay bpsk, 416",
    "chen, 6",
    "chen bpsk, 34",
    "chen 8psk, 384",
    "chen, 272",
    "uncoded pi2-bpsk, 13",
    "uncoded, 1"
  })
  void samplesAreFoundAgainAndLieInComplementarySets(String name, int n) {
    Space space = Fixtures.family(name).spaceOfLength(n);
    for (int i = 0; i < 40; i++) {
      Member member = space.sample(1, i);
      Sequence symbols = member.symbols();
      assertThat(space.member(member.index()).symbols()).isEqualTo(symbols);
      assertThat(space.find(symbols).orElseThrow().index()).isEqualTo(member.index());
      assertThat(Star.of(member, symbols).map(star -> star.correlation().isComplementary()))
          .isEqualTo(name.startsWith("uncoded") ? Optional.empty() : Optional.of(true));
      assertThat(space.find(Symbolwise.scaled(symbols, 1.01))).isEmpty();
    }
  }

  @Test
  void samplesAreUniformOverTheCosets() {
    Space space = Fixtures.family("golay bpsk").spaceOfLength(80);
    int[] drawn = new int[48];
    IntStream.range(0, 48_000)
        .forEach(
            i ->
                drawn[
                    space.sample(3, i).index().intValueExact()
                        * 48
                        / space.size().intValueExact()]++);
    assertThat(Arrays.stream(drawn).boxed()).allMatch(count -> Math.abs(count - 1000) < 130);
  }

  /**
   * The words of a pair straight from the definition: every t, path and coefficient, into a set.
   */
  private static Set<Sequence> written(Sequence a, Sequence b, int order, int m) {
    Set<Sequence> words = new HashSet<>();
    int s = a.length();
    Sequence both =
        Sequence.of(2 * s, k -> (k < s ? a : b).re(k % s), k -> (k < s ? a : b).im(k % s));
    PermutationSet paths = Permutations.ALL.set(m);
    for (int choice = 0; choice < (m + 1) * paths.size().intValue(); choice++) {
      int t = choice % (m + 1);
      int[] path = paths.unrank(choice / (m + 1));
      IntUnaryOperator bits = place -> (((place >> t) / s) << t) + place % (1 << t);
      IntUnaryOperator y =
          place ->
              IntStream.range(0, m).map(k -> (bits.applyAsInt(place) >> path[k] & 1) << k).sum();
      Sequence leader =
          both.pick(
                  IntStream.range(0, s << m)
                      .map(place -> y.applyAsInt(place) % 2 * s + (place >> t) % s)
                      .toArray())
              .rotated(
                  2, place -> Integer.bitCount(y.applyAsInt(place) & y.applyAsInt(place) >> 1));
      for (int number = 0; number < Math.pow(order, m + 1); number++) {
        int[] c =
            Digits.split(BigInteger.valueOf(number), m + 1, Integer.numberOfTrailingZeros(order));
        words.add(
            leader.rotated(
                order,
                place ->
                    c[m]
                        + IntStream.range(0, m)
                            .map(k -> c[k] * (bits.applyAsInt(place) >> k & 1))
                            .sum()));
      }
    }
    return words;
  }

  /**
   * Some of these have duplicates: a Golay pair of length 2 or 4, equal rows, and rows of one
   * value.
   */
  @Test
  void aUsersPairCountsEachWordOnce() {
    Random random = new Random(1);
    int repeating = 0;
    for (int trial = 0; trial < 120; trial++) {
      Constellation points =
          List.of(Constellation.BPSK, Constellation.BPSK, Constellation.QPSK, Constellation.QAM16)
              .get(trial % 4);
      int s = 2 + random.nextInt(4);
      int m = 1 + random.nextInt(points == Constellation.BPSK ? 4 : 2);
      Sequence a =
          points.points().pick(random.ints(s, 0, Math.min(8, 1 << points.bits())).toArray());
      Sequence b =
          points.points().pick(random.ints(s, 0, Math.min(8, 1 << points.bits())).toArray());
      Space space = based(points.label(), a.toString(), b.toString()).spaceOfLength(s << m);
      Set<Sequence> words = written(a, b, points.order(), m);
      assertThat(space.size()).as("%s; %s at m = %d", a, b, m).isEqualTo(words.size());
      assertThat(Fixtures.symbols(space)).isEqualTo(words);
      Member sample = space.sample(1, trial);
      assertThat(space.find(sample.symbols()).orElseThrow().index()).isEqualTo(sample.index());
      assertThat(Peak.of(sample.symbols(), Peak.EXACT)).isLessThan(space.peakBound() * (1 + 1e-12));
      assertThat(sample.symbols().energy()).isEqualTo(space.meanEnergy());
      repeating +=
          words.size()
                  < PermutationSet.factorial(m + 1).intValue() * Math.pow(points.order(), m + 1)
              ? 1
              : 0;
    }
    assertThat(repeating).isBetween(10, 110);
  }

  @Test
  void aPairThatIsNotGolayHasTheBoundOfItsSummedPowers() {
    Space space = based("bpsk", "1, 1, 1", "1, 1, -1").spaceOfLength(24);
    assertThat(space.size()).isEqualTo(384);
    assertThat(ProvedBound.pmepr(space, Normalization.CODE)).isCloseTo(10.0 / 3, within(1e-12));
    assertThat(
            Fixtures.members(space)
                .mapToDouble(member -> Peak.of(member.symbols(), Peak.EXACT) / 24)
                .max())
        .hasValueCloseTo(3.317296, within(1e-6));
    assertThat(based("bpsk", "1, 1, 1", "1, 1, -1").spaceOfLength(3 << 12).isDistinct()).isTrue();
    assertThat(based("bpsk", "1, 1", "1, -1").spaceOfLength(1 << 12).isDistinct()).isFalse();
  }

  @Test
  void theSummedPowerIsBoundedAtItsSummit() {
    Random random = new Random(2);
    for (int trial = 0; trial < 20; trial++) {
      Sequence a = Constellation.QAM16.points().pick(random.ints(2 + trial, 0, 16).toArray());
      Sequence b = Symbolwise.scaled(a, 2);
      double summit = 5 * Peak.of(a, Peak.EXACT);
      assertThat(SummedPower.bound(Correlation.of(List.of(a, b))))
          .isCloseTo(summit, within(1e-12 * summit));
    }
  }

  @Test
  void aLengthThatIsLackingIsRefusedWithTheNearest() {
    assertThatThrownBy(() -> Fixtures.family("golay").spaceOfLength(16))
        .hasMessageEndingWith("12 and 20");
    assertThatThrownBy(() -> Fixtures.family("golay bpsk").space(4))
        .hasMessageEndingWith("nearest: 20");
    assertThatThrownBy(() -> Fixtures.family("golay").withBlocks(4).spaceOfLength(22))
        .hasMessageEndingWith("20 and 24");
    assertThatThrownBy(() -> Fixtures.family("chen").countOfLength(52))
        .hasMessageEndingWith("48 and 66");
    assertThatThrownBy(() -> Fixtures.family("grs-qpsk").spaceOfLength(32))
        .hasMessageEndingWith("16 and 64");
    assertThatThrownBy(() -> Fixtures.family("uncoded").spaceOfLength(Integer.MAX_VALUE))
        .hasMessageEndingWith("1048576");
  }

  @Test
  void piOverTwoBpskAlternatesBetweenTwoLines() {
    double half = Math.sqrt(0.5);
    assertThat(
            Fixtures.family("uncoded pi2-bpsk")
                .spaceOfLength(3)
                .member(BigInteger.ONE)
                .symbols()
                .isCloseTo(Fixtures.complex(half, half, -half, half, -half, -half), 1e-15))
        .isTrue();
  }
}
