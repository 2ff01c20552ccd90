package dev.crest.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.Fixtures;
import dev.crest.code.UnscaledCode;
import dev.crest.precoding.CandidateChoice;
import dev.crest.precoding.Candidates;
import dev.crest.precoding.PartialSequences;
import dev.crest.precoding.SelectedMapping;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import dev.crest.sequence.Tones;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The link with the stages that lower a peak. */
class StagedLinkTest {
  private static final UnscaledCode CODE =
      new UnscaledCode(Fixtures.family("uncoded qpsk").spaceOfLength(6));
  private static final Tones TONES = Tones.aroundDc(6);

  private static List<Stage> undone(boolean mapping, boolean spread) {
    Candidates candidates = mapping ? new SelectedMapping(4, 1) : new PartialSequences(3, 4, false);
    Stage turning = new Turning(new CandidateChoice(candidates, spread, 4));
    return spread ? List.of(turning, new Spreading()) : List.of(turning);
  }

  @ParameterizedTest
  @CsvSource({"true, true", "true, false", "false, true", "false, false"})
  void stagesThatAreUndoneKeepTheErrorRateAndChangeThePeak(boolean mapping, boolean spread) {
    Transmitter transmitter = new Transmitter(CODE, TONES, undone(mapping, spread));
    Errors errors =
        new Trials(transmitter, new OperatingPoint(Levels.of(transmitter), 4, 1))
            .run(0, 20_000, Long.MAX_VALUE);
    double ber = NormalDistribution.of(0, 1).survivalProbability(Math.sqrt(2 * Math.pow(10, 0.4)));
    assertThat(errors.bitErrors() / 240_000.0).isCloseTo(ber, within(4 * Math.sqrt(ber / 240_000)));

    Function<Sequence, Spectrum> reference = transmitter.chain().reference();
    double largest =
        IntStream.range(0, 1 << 12)
            .mapToDouble(
                k ->
                    TONES.peak(
                        reference.apply(CODE.word(BigInteger.valueOf(k))).band(), Peak.EXACT))
            .max()
            .orElseThrow();
    PeakSample sample = PeakSample.withoutBound(transmitter);
    assertThat(sample.raise(0, transmitter, 0, sample.words(), Double.POSITIVE_INFINITY))
        .isCloseTo(largest, within(1e-9))
        .isLessThan(36);
  }

  @Test
  void theErrorVectorIsThatOfTheWordsOnceTheGainAndThePrecodingAreUndone() {
    List<Stage> stages = new ArrayList<>(undone(true, true));
    stages.add(new Clipping(0, 2, 4));
    Transmitter transmitter = new Transmitter(CODE, TONES, stages);
    Levels levels = Levels.of(transmitter);
    Function<Sequence, Spectrum> reference = transmitter.chain().reference();
    double error = 0;
    for (int k = 0; k < 1 << 12; k++) {
      Sequence word = CODE.word(BigInteger.valueOf(k));
      Spectrum sent = reference.apply(word);
      error +=
          Symbolwise.distance(
              Symbolwise.scaled(sent.band(), 1 / levels.gain()), sent.precoding().apply(word));
    }
    assertThat(levels.evm(CODE))
        .isCloseTo(Math.sqrt(error / 6 / (1 << 12)), within(1e-12))
        .isGreaterThan(0.05);
    assertThat(levels.outside()).isZero();
  }

  @Test
  void anAmplifiersBackoffIsOverThePowerAfterClipping() {
    Amplifier amplifier = new Amplifier(40, 3);
    Transmitter transmitter =
        new Transmitter(CODE, TONES, List.of(new Clipping(-3, 1, 4), amplifier));
    assertThat(Levels.of(transmitter).outputBackoff(transmitter, amplifier))
        .isCloseTo(1e4, within(1e-3));
  }
}
