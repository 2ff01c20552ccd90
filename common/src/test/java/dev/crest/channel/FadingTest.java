package dev.crest.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.Fixtures;
import dev.crest.code.UnscaledCode;
import dev.crest.family.WordList;
import dev.crest.precoding.CandidateChoice;
import dev.crest.precoding.SelectedMapping;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import dev.crest.sequence.Tones;
import dev.crest.sequence.Turn;
import dev.crest.stats.Draws;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fading channels, and their receivers. */
class FadingTest {
  private static final long ALL = Long.MAX_VALUE;

  private static Transmitter transmitter(String family, int n, Stage... stages) {
    return new Transmitter(
        new UnscaledCode(Fixtures.family(family).spaceOfLength(n)), List.of(stages));
  }

  private static Trials trials(Transmitter transmitter, double ebn0, ChannelModel channel) {
    return new Trials(transmitter, new OperatingPoint(Levels.of(transmitter), ebn0, 1, channel));
  }

  /**
   * A word shares one gain, so the words are the independent trials. Spreading changes nothing on
   * one tap.
   */
  @ParameterizedTest
  @CsvSource({"0, false", "10, false", "20, false", "10, true"})
  void uncodedBpskOnOneTapHasItsClosedForm(double ebn0, boolean spread) {
    Transmitter transmitter =
        spread ? transmitter("uncoded bpsk", 64, new Spreading()) : transmitter("uncoded bpsk", 4);
    int bits = transmitter.code().bits();
    assertThat(Receiver.isExact(transmitter, new EqualTaps(1))).isTrue();
    Errors errors = trials(transmitter, ebn0, new EqualTaps(1)).run(0, 100_000, ALL);
    double ratio = Math.pow(10, ebn0 / 10);
    double deviation = Math.sqrt((double) errors.squares()) / errors.words() / bits;
    assertThat((double) errors.bitErrors() / errors.words() / bits)
        .isCloseTo((1 - Math.sqrt(ratio / (1 + ratio))) / 2, within(4 * deviation));
  }

  /** The gains of two tones have the correlation Σ p_l·e^(−2πj·(t − u)·delay_l). */
  @Test
  void theGainsHaveTheCorrelationsOfTheirTaps() {
    Tones tones = Tones.of(-3, 0, 4, 20);
    assertCorrelations(
        new EqualTaps(3), tones, new double[] {0, 1 / 32.0, 2 / 32.0}, new double[3]);
    for (DelayProfile.Line line : DelayProfile.Line.values()) {
      assertCorrelations(
          new DelayProfile(line, 120),
          tones,
          Arrays.stream(line.delays()).map(delay -> delay * 120e-6).toArray(),
          line.decibels());
    }
  }

  private static void assertCorrelations(
      ChannelModel model, Tones tones, double[] delays, double[] decibels) {
    Channel channel = model.with(new GaussianNoise(0), tones);
    int words = 40_000;
    double[] measured = new double[2 * tones.count()];
    for (int k = 0; k < words; k++) {
      Sequence h = channel.carry(Fixtures.real(1, 1, 1, 1), new Draws(1, k)).received();
      for (int i = 0; i < h.length(); i++) {
        measured[2 * i] += (h.re(i) * h.re(0) + h.im(i) * h.im(0)) / words;
        measured[2 * i + 1] += (h.im(i) * h.re(0) - h.re(i) * h.im(0)) / words;
      }
    }
    double total = Arrays.stream(decibels).map(level -> Math.pow(10, level / 10)).sum();
    double[] expected = new double[measured.length];
    for (int l = 0; l < delays.length; l++) {
      for (int i = 0; i < tones.count(); i++) {
        double turn = -(tones.tone(i) - tones.tone(0)) * delays[l];
        expected[2 * i] += Math.pow(10, decibels[l] / 10) / total * Turn.cos(turn);
        expected[2 * i + 1] += Math.pow(10, decibels[l] / 10) / total * Turn.sin(turn);
      }
    }
    assertThat(measured).containsExactly(expected, within(0.02));
  }

  @ParameterizedTest
  @CsvSource({"TDL_A30, 30", "TDL_B100, 100", "TDL_C300, 300"})
  void aProfileHasTheDelaySpreadOfItsName(DelayProfile.Line line, double nanoseconds) {
    double[] moments = new double[3];
    for (int l = 0; l < line.delays().length; l++) {
      for (int k = 0; k < 3; k++) {
        moments[k] += Math.pow(10, line.decibels()[l] / 10) * Math.pow(line.delays()[l], k);
      }
    }
    assertThat(Math.sqrt(moments[2] / moments[0] - Math.pow(moments[1] / moments[0], 2)))
        .isCloseTo(nanoseconds, within(0.01 * nanoseconds));
  }

  @Tag("kernel")
  @ParameterizedTest
  @CsvSource({
    "jiang-16qam, 8",
    "davis-jedwab 8psk, 4",
    "davis-jedwab bpsk, 16",
    "grs-qpsk, 4",
    "roessing-tarokh-b, 4",
    "golay, 12",
    "chen, 6",
    "uncoded, 3",
    "uncoded qpsk, 5",
    "uncoded pi2-bpsk, 9"
  })
  void eachWordHasTheErrorsOfTheFullList(String family, int n) {
    for (int stages = 0; stages < 4; stages++) {
      boolean spread = stages >= 2;
      List<Stage> list = new ArrayList<>();
      if (stages % 2 == 1) {
        list.add(new Turning(new CandidateChoice(new SelectedMapping(4, 1), spread, 4)));
      }
      if (spread) {
        list.add(new Spreading());
      }
      assertAsTheList(transmitter(family, n, list.toArray(Stage[]::new)));
    }
  }

  @Test
  void soItDoesForWordsThatShareNoAlphabet() {
    Random random = new Random(1);
    List<Sequence> words =
        Stream.generate(
                () -> Sequence.of(5, i -> random.nextGaussian(), i -> random.nextGaussian()))
            .limit(300)
            .toList();
    assertAsTheList(
        new Transmitter(
            new UnscaledCode(WordList.of("words", words, k -> "").spaceOfLength(5)),
            List.of(new Spreading())));
  }

  private static void assertAsTheList(Transmitter transmitter) {
    UnscaledCode code = transmitter.code();
    List<Sequence> words =
        IntStream.range(0, 1 << code.bits())
            .mapToObj(k -> code.word(BigInteger.valueOf(k)))
            .toList();
    long wrongWords = 0;
    for (int ebn0 : new int[] {-6, 3, 90}) {
      Trials trials = trials(transmitter, ebn0, new EqualTaps(3));
      for (int number = 0; number < 6; number++) {
        Trials.Trial trial = trials.trial(number);
        double[] distances =
            words.stream()
                .mapToDouble(
                    word ->
                        Symbolwise.distance(
                            trial.arrival().received(),
                            Symbolwise.of(trial.arrival().gains(), trial.precoding().apply(word))))
                .toArray();
        int best =
            IntStream.range(0, distances.length)
                .boxed()
                .min(Comparator.comparingDouble(k -> distances[k]))
                .orElseThrow();
        int wrong = Integer.bitCount(best ^ trial.message().intValue());
        assertThat(trials.run(number, number + 1, ALL)).isEqualTo(Errors.of(wrong));
        wrongWords += Integer.signum(wrong);
      }
    }
    assertThat(wrongWords).isPositive();
  }

  /**
   * After it a symbol has the ratio μ/(1 − μ) of signal to all else, for the mean μ of |h|²/(|h|² +
   * N0/Es). That is nearly Gaussian.
   */
  @Test
  void theLinearReceiverHasTheErrorsOfItsRatio() {
    Transmitter transmitter = transmitter("uncoded", 256, new Spreading());
    assertThat(Receiver.isExact(transmitter, new EqualTaps(32))).isFalse();
    Trials trials = trials(transmitter, 8, new EqualTaps(32));
    double noiseShare = 1 / (4 * Math.pow(10, 0.8));
    double expected = 0;
    for (int number = 0; number < 500; number++) {
      Sequence h = trials.trial(number).arrival().gains();
      double mean =
          IntStream.range(0, 256)
              .mapToDouble(
                  i -> 1 - noiseShare / (h.re(i) * h.re(i) + h.im(i) * h.im(i) + noiseShare))
              .average()
              .orElseThrow();
      double half = Math.sqrt(mean / (1 - mean) / 5);
      NormalDistribution normal = NormalDistribution.of(0, 1);
      expected +=
          256
              * (3 * normal.survivalProbability(half)
                  + 2 * normal.survivalProbability(3 * half)
                  - normal.survivalProbability(5 * half));
    }
    assertThat((double) trials.run(0, 500, ALL).bitErrors())
        .isCloseTo(expected, within(0.03 * expected));
  }

  @ParameterizedTest
  @CsvSource({"-30, 0", "-30, 100", "-12, 5", "-140, -30", "-1, 3"})
  void theBackoffIsTheFirstStepThatMeetsTheLimit(double limit, double guess) {
    Amplifier amplifier = new Amplifier(0, 3);
    Transmitter transmitter = transmitter("jiang-16qam", 8, amplifier);
    DoubleUnaryOperator level =
        backoff -> Levels.rough(transmitter.with(amplifier.withBackoff(backoff))).outOfBand();
    BackoffSearch search = new BackoffSearch(limit, guess);
    int measurements = 0;
    for (; !search.isDone(); measurements++) {
      search.measured(level.applyAsDouble(search.proposal()));
    }
    double found = search.result().orElseThrow();
    assertThat(level.applyAsDouble(found)).isLessThanOrEqualTo(limit);
    assertThat(found == Amplifier.LEAST_BACKOFF || level.applyAsDouble(found - 0.01) > limit)
        .isTrue();
    assertThat(measurements).isLessThan(20);
  }
}
