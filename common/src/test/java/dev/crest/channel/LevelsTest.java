package dev.crest.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.crest.Fixtures;
import dev.crest.code.UnscaledCode;
import dev.crest.family.Family;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Tones;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LevelsTest {
  private static CodePeak peak(UnscaledCode code) {
    return CodePeak.quick(code, Tones.adjacent(code.space().length()), true).orElseThrow();
  }

  private static UnscaledCode code(String family, int m) {
    return new UnscaledCode(Fixtures.family(family).space(m));
  }

  /** One tone has a constant envelope, so it only shrinks. */
  @ParameterizedTest
  @CsvSource({"25, 1, 0.7071067811865476", "100, 2, 0.9849581210109046", "0.01, 1000, 0.02"})
  void aToneFollowsRappsCurve(double saturation, double smoothness, double gain) {
    Spectrum output =
        new Amplifier(0, smoothness)
            .prepare(saturation, Tones.adjacent(2))
            .apply(Spectrum.of(Fixtures.complex(0, 0, 3, 4)));
    assertThat(output.band().isCloseTo(Fixtures.complex(0, 0, 3 * gain, 4 * gain), 1e-13)).isTrue();
    assertThat(output.outside()).isLessThan(1e-26);
  }

  /** A comb has the same samples as adjacent tones, over again. */
  @Test
  void theAmplifierKnowsWhereTheTonesLie() {
    UnscaledCode code = code("chong-16qam", 2);
    List<Amplifier> amplifier = List.of(new Amplifier(0, 3));
    Levels adjacent = Levels.of(new Transmitter(code, amplifier));
    assertThat(Levels.of(new Transmitter(code, Tones.of(12, 8, 4, 0), amplifier)))
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-9, Double.class)
        .isEqualTo(adjacent);
    // No product of three of these tones falls on a fourth, so more is spilt.
    assertThat(Levels.of(new Transmitter(code, Tones.of(0, 1, 4, 6), amplifier)).outside())
        .isGreaterThan(1.2 * adjacent.outside());
  }

  @ParameterizedTest
  @CsvSource({
    "golay, 0 1 2 3 4 5, true",
    "golay, 0 1 2 4 5 6, false",
    "chen bpsk, 0 2 4 6 8 10, true",
    "davis-jedwab 8psk, 0 2 8 10, true",
    "jiang-16qam, 0 1 2 3 4 5 6 9, false",
    "roessing-tarokh-b, 0 2 8 10, true",
    "uncoded, 0 1 7, true",
    "uncoded pi2-bpsk, 0 1 2 3 4, true",
    "uncoded pi2-bpsk, 0 1 3 7 8, false"
  })
  void thePeakOnOtherTonesIsThatOfTheHighestWord(String name, String numbers, boolean quick) {
    Tones tones = Tones.of(Stream.of(numbers.split(" ", -1)).mapToInt(Integer::parseInt).toArray());
    Family family = Fixtures.family(name);
    UnscaledCode code = new UnscaledCode(family.spaceOfLength(tones.count()));
    double largest =
        IntStream.range(0, 1 << code.bits())
            .mapToDouble(k -> tones.peak(code.word(BigInteger.valueOf(k)), Peak.EXACT))
            .max()
            .orElseThrow();
    Optional<CodePeak> known = CodePeak.quick(code, tones, family.keepsBound(tones));
    assertThat(known.isPresent()).isEqualTo(quick);
    Transmitter transmitter = new Transmitter(code, tones, List.of());
    PeakSample sample = PeakSample.withoutBound(transmitter);
    CodePeak peak =
        known.orElseGet(
            () ->
                sample.result(
                    sample.raise(0, transmitter, 0, sample.words(), Double.POSITIVE_INFINITY),
                    code.meanEnergy()));
    assertThat(peak.low())
        .isEqualTo(peak.high())
        .isCloseTo(largest / code.meanEnergy(), within(1e-9));
  }

  /** Many uncoded symbols are Gaussian in time, and a limiter's output is then known. */
  @Test
  void aSampleOfALargeCodeHasTheLevelsOfGaussianNoise() {
    UnscaledCode code = code("uncoded", 6);
    Levels levels = Levels.of(new Transmitter(code, List.of(new Amplifier(0, 1000))));
    assertThat(levels.sample()).isEqualTo(20_000);
    assertThat(levels.energy() / code.meanEnergy())
        .isCloseTo(1 - Math.exp(-1), withinPercentage(0.5));
    // 1 − 1/e + (√π/2)·erfc(1)
    assertThat(levels.gain()).isCloseTo(0.771523, withinPercentage(0.5));
  }

  @ParameterizedTest
  @CsvSource({
    "jiang-16qam, 3",
    "zhao-16qam, 3",
    "chong-16qam, 2",
    "davis-jedwab bpsk, 5",
    "rudin-shapiro, 1",
    "roessing-tarokh-b, 2",
    "grs-qpsk, 4",
    "uncoded, 1",
    "uncoded 8psk, 2",
    "= y[1]*y[3], 4"
  })
  void thePeakOfASmallCodeIsThatOfItsHighestWord(String family, int m) {
    UnscaledCode code = code(family, m);
    double largest =
        IntStream.range(0, 1 << code.bits())
            .mapToDouble(k -> Peak.of(code.word(BigInteger.valueOf(k)), Peak.EXACT))
            .max()
            .orElseThrow();
    CodePeak peak = peak(code);
    assertThat(peak.low())
        .isEqualTo(peak.high())
        .isCloseTo(largest / code.meanEnergy(), within(1e-9));
  }

  @Test
  void thePeakOfALargeCodeIsKnownOnlyIfAWordReachesTheBound() {
    CodePeak golay = peak(code("davis-jedwab", 9));
    assertThat(golay.low()).isEqualTo(golay.high()).isCloseTo(2, within(1e-9));
    CodePeak jiang = peak(code("jiang-16qam", 7));
    assertThat(jiang.high()).isCloseTo(2.4, within(1e-9));
    assertThat(jiang.low()).isBetween(2.39, 2.4 - 1e-10);
  }

  @ParameterizedTest
  @CsvSource({
    "jiang-16qam, 4, 65536, 65536",
    "jiang-16qam, 12, 20000, 20000",
    "jiang-16qam, 13, 20000, 10000",
    "jiang-16qam, 20, 20000, 78",
    "rudin-shapiro bpsk, 13, 16384, 16384",
    "rudin-shapiro bpsk, 14, 32768, 5000"
  })
  void theSecondPlanTakesFewerLongWords(String family, int m, int first, int second) {
    Transmitter code = new Transmitter(code(family, m), List.of());
    assertThat(LevelSample.of(code, 1))
        .isEqualTo(new LevelSample(first, Integer.bitCount(first) == 1));
    assertThat(LevelSample.of(code, 2))
        .isEqualTo(new LevelSample(second, Integer.bitCount(second) == 1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.5, 1, 2, 2.5, 3, 7, 100, 1000})
  void theQuickGainIsRappsFormula(double smoothness) {
    RappGain gain = new RappGain(smoothness);
    Random random = new Random(1);
    double[] loads =
        DoubleStream.concat(DoubleStream.of(1e300, 0, 1), random.doubles(10_000, 0, 2)).toArray();
    double[] gains = new double[loads.length];
    gain.at(loads.clone(), gains);
    assertThat(gains[0]).isCloseTo(1e-150, within(1e-164));
    for (int k = 1; k < loads.length; k++) {
      double plain = Math.pow(1 + Math.pow(loads[k], smoothness), -0.5 / smoothness);
      assertThat(gains[k]).isCloseTo(plain, within(2e-15 * plain));
    }
  }
}
