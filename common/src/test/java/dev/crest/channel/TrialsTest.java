package dev.crest.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.Fixtures;
import dev.crest.code.Code;
import dev.crest.code.Distances;
import dev.crest.code.PlainDecoder;
import dev.crest.code.UnscaledCode;
import dev.crest.sequence.Symbolwise;
import dev.crest.stats.Interval;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class TrialsTest {
  private static final long ALL = Long.MAX_VALUE;

  private static UnscaledCode code(String family, int m) {
    return new UnscaledCode(Fixtures.family(family).space(m));
  }

  private static Trials trials(UnscaledCode code, double ebn0, Stage... stages) {
    Transmitter transmitter = new Transmitter(code, List.of(stages));
    return new Trials(transmitter, new OperatingPoint(Levels.of(transmitter), ebn0, 1));
  }

  /** Within four standard errors of the difference from a rate of so many other words. */
  private static void assertWordRate(Errors errors, double rate, double words) {
    double variance = rate * (1 - rate) * (1.0 / errors.words() + 1 / words);
    assertThat((double) errors.wordErrors() / errors.words())
        .isCloseTo(rate, within(4 * Math.sqrt(variance)));
  }

  private static void assertBitRate(Errors errors, int bits, double rate, double words) {
    double square = (double) errors.squares() / errors.words() / bits / bits;
    double variance = (square - rate * rate) * (1.0 / errors.words() + 1 / words);
    assertThat((double) errors.bitErrors() / errors.words() / bits)
        .isCloseTo(rate, within(4 * Math.sqrt(variance)));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/error-rates.csv", numLinesToSkip = 1)
  @Tag("slow")
  void theReferenceComesOut(
      String family,
      int m,
      String constellation,
      Double backoff,
      Double smoothness,
      double ebn0,
      int bits,
      long words,
      double wer,
      double ber,
      Double outputBackoff,
      Double outOfBand) {
    UnscaledCode code =
        new UnscaledCode(Fixtures.CATALOG.find(family, constellation, null).space(m));
    Amplifier amplifier = backoff == null ? null : new Amplifier(backoff, smoothness);
    assertThat(code.bits()).isEqualTo(bits);
    Errors errors =
        (amplifier == null ? trials(code, ebn0) : trials(code, ebn0, amplifier))
            .run(0, 100_000, ALL);
    assertWordRate(errors, wer, (double) words);
    assertBitRate(errors, bits, ber, (double) words);
    if (amplifier != null) {
      Transmitter transmitter = new Transmitter(code, List.of(amplifier));
      Levels levels = Levels.of(transmitter);
      assertThat(10 * Math.log10(levels.outputBackoff(transmitter, amplifier)))
          .isCloseTo(outputBackoff, within(0.00051));
      assertThat(10 * Math.log10(levels.outside() / levels.inBand()))
          .isCloseTo(outOfBand, within(0.00051));
    }
  }

  /** The rates are the integral for a biorthogonal code. */
  @ParameterizedTest
  @CsvSource({
    "4, 2, 0.0428243",
    "4, 4, 0.00459408",
    "5, 2, 0.0335824",
    "5, 4, 0.00242995",
    "8, 2, 0.0163605",
    "8, 4, 0.000363703"
  })
  @Tag("slow")
  void biorthogonalCodesHaveTheirRates(int m, double ebn0, double wer) {
    Errors errors = trials(code("rudin-shapiro bpsk", m), ebn0).run(0, 100_000, ALL);
    assertWordRate(errors, wer, Double.POSITIVE_INFINITY);
  }

  /** At m = 6 a message has more bits than a long. */
  @ParameterizedTest
  @CsvSource({"2, 0", "4, 4", "6, 7"})
  void uncodedQpskHasItsClosedForm(int m, double ebn0) {
    UnscaledCode code = code("uncoded qpsk", m);
    double ber =
        NormalDistribution.of(0, 1).survivalProbability(Math.sqrt(2 * Math.pow(10, ebn0 / 10)));
    Errors errors = trials(code, ebn0).run(0, 30_000, ALL);
    assertBitRate(errors, code.bits(), ber, Double.POSITIVE_INFINITY);
    assertWordRate(errors, 1 - Math.pow(1 - ber, code.bits()), Double.POSITIVE_INFINITY);
    assertThat(
            new OperatingPoint(Levels.of(new Transmitter(code, List.of())), ebn0, 1)
                .estimate(Distances.nearestIfCheap(code.space()).orElseThrow(), code.bits()))
        .isCloseTo(code.bits() * ber, within(1e-12));
  }

  @Test
  void theBitRateOfLongWordsHasAUsefulInterval() {
    Errors errors = trials(code("uncoded bpsk", 10), 8).run(0, ALL, 300);
    Interval interval = errors.bitInterval(1024);
    assertThat(NormalDistribution.of(0, 1).survivalProbability(Math.sqrt(2 * Math.pow(10, 0.8))))
        .isBetween(interval.low(), interval.high());
    assertThat(interval.high()).isLessThan(1.5 * errors.bitErrors() / errors.words() / 1024);
  }

  /** A simulation starts from the word that was sent, which the plain decoder does not know. */
  @Tag("kernel")
  @ParameterizedTest
  @CsvSource({
    "jiang-16qam, 4",
    "chong-16qam, 3",
    "davis-jedwab bpsk, 6",
    "davis-jedwab 8psk, 3",
    "rudin-shapiro bpsk, 8",
    "grs-qpsk, 4",
    "roessing-tarokh-b, 2",
    "uncoded 8psk, 2",
    "= y[2]*y[4], 5"
  })
  void eachWordHasTheErrorsOfThePlainDecoder(String family, int m) {
    UnscaledCode code = code(family, m);
    Code reference = Code.of(code.space());
    PlainDecoder plain = new PlainDecoder(reference);
    long wrongWords = 0;
    for (int ebn0 = -9; ebn0 <= 3; ebn0 += 6) {
      Trials trials = trials(code, ebn0);
      for (int number = 0; number < 15; number++) {
        Trials.Trial trial = trials.trial(number);
        boolean[] found =
            plain.decode(Symbolwise.scaled(trial.arrival().received(), reference.scale()));
        long wrong =
            IntStream.range(0, found.length)
                .filter(k -> found[k] != trial.message().testBit(found.length - 1 - k))
                .count();
        assertThat(trials.run(number, number + 1, ALL)).isEqualTo(Errors.of(wrong));
        wrongWords += Long.signum(wrong);
      }
    }
    assertThat(wrongWords).isBetween(5L, 44L);
  }

  @Test
  void aRunEndsWithTheWordOfItsLastErrorAndItsPartsAddUp() {
    Trials trials = trials(code("jiang-16qam", 3), 4);
    Errors errors = trials.run(0, ALL, 20);
    assertThat(errors.wordErrors()).isEqualTo(20);
    assertThat(trials.run(0, errors.words() - 1, ALL).wordErrors()).isEqualTo(19);
    assertThat(trials.run(50, errors.words(), ALL).plus(trials.run(0, 50, ALL))).isEqualTo(errors);
  }

  /** The noise follows the level of what is sent, and the receiver divides by the gain. */
  @Test
  void aStageThatOnlyScalesChangesNoError() {
    UnscaledCode code = code("jiang-16qam", 3);
    Errors bare = trials(code, 4).run(0, 2000, ALL);
    assertThat(bare.wordErrors()).isPositive();
    assertThat(trials(code, 4, times(0.25)).run(0, 2000, ALL)).isEqualTo(bare);
  }

  /**
   * The back-off is over what reaches the amplifier, so a factor on either side changes nothing.
   */
  @Test
  void stagesActInTheirOrderOnWhatReachesThem() {
    UnscaledCode code = code("uncoded", 3);
    Amplifier amplifier = new Amplifier(0, 3);
    Errors alone = trials(code, 12, amplifier).run(0, 1000, ALL);
    assertThat(trials(code, 12, amplifier, times(0.5)).run(0, 1000, ALL)).isEqualTo(alone);
    assertThat(trials(code, 12, times(0.5), amplifier).run(0, 1000, ALL)).isEqualTo(alone);
    Levels spreadFirst = Levels.of(new Transmitter(code, List.of(new Spreading(), amplifier)));
    Levels spreadLast = Levels.of(new Transmitter(code, List.of(amplifier, new Spreading())));
    assertThat(spreadFirst.outside()).isLessThan(0.8 * spreadLast.outside());
  }

  private static Stage times(double factor) {
    return (meanEnergy, tones) ->
        in ->
            new Spectrum(
                Symbolwise.scaled(in.band(), factor),
                factor * factor * in.outside(),
                in.precoding());
  }

  /** Users publish these counts, so the messages and the noise of a seed must never change. */
  @Tag("kernel")
  @Test
  void aSeedKeepsItsErrors() {
    assertThat(trials(code("jiang-16qam all", 6), 3).run(0, 1000, ALL))
        .isEqualTo(new Errors(1000, 20, 95, 557));
    assertThat(trials(code("uncoded", 5), 9, new Amplifier(3, 2.5)).run(0, 1000, ALL))
        .isEqualTo(new Errors(1000, 736, 1514, 4580));
  }
}
