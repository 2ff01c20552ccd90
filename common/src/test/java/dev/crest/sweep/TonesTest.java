package dev.crest.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.Fixtures;
import dev.crest.family.Family;
import dev.crest.family.ProvedBound;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import dev.crest.sequence.Tones;
import dev.crest.sequence.Turn;
import dev.crest.stats.Tally;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Curves on other tones than 2^m adjacent ones. */
class TonesTest {
  private static Tones tones(String text) {
    return Tones.of(Stream.of(text.split(" ", -1)).mapToInt(Integer::parseInt).toArray());
  }

  private static Curve curve(Family family, Tones tones, long samples, int oversampling) {
    return new Curve(family, tones, samples, 1, oversampling, Normalization.CODE, 0.001, false);
  }

  private static double largest(Tally tally) {
    return Tally.EXTREMES.threshold(tally.max().bin());
  }

  /** The defining sum, at each instant of the grid. */
  private static double peakOnGrid(Sequence word, Tones tones, int points) {
    return IntStream.range(0, points)
        .mapToDouble(
            t -> {
              Sequence waves =
                  Sequence.of(
                      word.length(),
                      i -> Turn.cos((double) t * tones.tone(i) / points),
                      i -> Turn.sin((double) t * tones.tone(i) / points));
              Sequence terms = Symbolwise.of(word, waves);
              return Math.pow(IntStream.range(0, word.length()).mapToDouble(terms::re).sum(), 2)
                  + Math.pow(IntStream.range(0, word.length()).mapToDouble(terms::im).sum(), 2);
            })
        .max()
        .orElseThrow();
  }

  @Tag("kernel")
  @ParameterizedTest
  @CsvSource({
    "jiang-16qam, -4 -3 -2 -1 1 2 3 4",
    "chong-16qam, 0 1 5 11",
    "roessing-tarokh-b, 3 2 9 -1",
    "grs-qpsk, 0 10 20 30",
    "davis-jedwab 8psk, 1 0 2 3",
    "uncoded, 0 1 2",
    "uncoded 8psk, 7",
    "uncoded pi2-bpsk, 0 1 2 3 4 5 6 7",
    "uncoded pi2-bpsk, 0 1 2 4 5",
    "golay, -3 -2 -1 1 2 3",
    "chen, 0 1 2 3 4 5"
  })
  void everyMemberIsInTheBinOfItsOwnPeak(String name, String numbers) {
    for (int oversampling : new int[] {1, 4, 64, Peak.EXACT}) {
      Tones tones = oversampling == 1 ? tones(numbers).inTransformOf(32) : tones(numbers);
      Plan plan = new Plan(curve(Fixtures.family(name), tones, 0, oversampling));
      Map<Long, Long> expected =
          Fixtures.members(plan.space())
              .collect(
                  Collectors.groupingBy(
                      member ->
                          plan.curve()
                              .bins()
                              .of(plan.curve().pmepr(plan.space(), member.symbols())),
                      Collectors.counting()));
      Tally tally = plan.run();
      assertThat(Fixtures.histogram(tally)).isEqualTo(expected);
      assertThat(tally.violations()).isZero();
      Sequence word = plan.space().sample(1, 1).symbols();
      assertThat(tones.peak(word, 4))
          .isCloseTo(peakOnGrid(word, tones, 4 * tones.fftSize()), within(1e-9));
    }
  }

  @Test
  void checkAllRebuildsEachMemberOfAnOrbit() {
    for (String name : List.of("golay", "chen", "uncoded qpsk")) {
      Plan plan =
          new Plan(
              new Curve(
                  Fixtures.family(name),
                  Tones.aroundDc(6),
                  0,
                  1,
                  4,
                  Normalization.SEQUENCE,
                  0.01,
                  true));
      assertThat(plan.run().checked()).isEqualTo(plan.members());
    }
  }

  /** The run would end in a contradiction if a member were above a bound that is kept. */
  @ParameterizedTest
  @CsvSource({
    "jiang-16qam, 16",
    "chong-16qam, 8",
    "grs-qpsk, 16",
    "grs-16qam, 16",
    "roessing-tarokh-b, 8",
    "chen, 12",
    "chen, 20"
  })
  void tonesWithAStepForEachBitKeepTheBound(String name, int n) {
    Random random = new Random(n);
    int[] steps =
        IntStream.range(0, 5)
            .map(k -> (int) Math.pow(3, k) * (random.nextBoolean() ? 1 : -1) + k)
            .toArray();
    Tones tones =
        Tones.of(
            IntStream.range(0, n)
                .map(i -> IntStream.range(0, 5).map(k -> steps[(k + 2) % 5] * (i >> k & 1)).sum())
                .toArray());
    Family family = Fixtures.family(name);
    assertThat(family.keepsBound(tones)).isTrue();
    assertThat(largest(new Plan(curve(family, tones, 300, Peak.EXACT)).run()))
        .isLessThan(family.about().claims().pmepr() + 1e-6);
  }

  @Test
  void anUnevenGapCostsTheBoundAndBreaksNoClaim() {
    Tones tones = Tones.of(IntStream.range(0, 16).map(i -> i < 5 ? i : i + 40).toArray());
    Family family = Fixtures.family("jiang-16qam");
    Tally tally = new Plan(curve(family, tones, 2000, Peak.EXACT)).run();
    assertThat(largest(tally)).isGreaterThan(4);
    assertThat(tally.violations()).isZero();
    assertThat(ProvedBound.of(family, family.space(4), Normalization.CODE, tones).pmepr())
        .isInfinite();
  }

  @Test
  void blocksKeepAGapOutOfTheBasePair() {
    Family golay = Fixtures.family("golay");
    Tones tones = Tones.aroundDc(52);
    assertThat(golay.keepsBound(tones)).isFalse();
    assertThat(golay.blocksToKeepBound(tones)).hasValue(2);
    assertThat(largest(new Plan(curve(golay, tones, 0, Peak.EXACT)).run()))
        .isCloseTo(4.49, within(0.005));
    Tally halves = new Plan(curve(golay.withBlocks(2), tones, 0, Peak.EXACT)).run();
    assertThat(halves.members()).isEqualTo(12_288);
    assertThat(largest(halves)).isCloseTo(2, within(1e-6));
    assertThat(golay.withBlocks(2).spaceOfLength(24).size()).isEqualTo(73_728);

    Tones quarters =
        Tones.of(
            IntStream.range(0, 24).map(i -> i % 6 + 9 * (i / 6 % 2) + 40 * (i / 12)).toArray());
    assertThat(golay.blocksToKeepBound(quarters)).hasValue(4);
    assertThat(largest(new Plan(curve(golay.withBlocks(4), quarters, 2000, Peak.EXACT)).run()))
        .isLessThan(2 + 1e-6);
    assertThat(golay.keepsBound(Tones.of(IntStream.range(0, 12).map(i -> 10 * i).toArray())))
        .isTrue();
    assertThat(golay.blocksToKeepBound(tones("0 1 3 4 5 6"))).isEmpty();
  }
}
