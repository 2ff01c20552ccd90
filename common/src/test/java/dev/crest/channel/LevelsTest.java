package dev.crest.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.crest.Fixtures;
import dev.crest.code.UnscaledCode;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LevelsTest {
  private static UnscaledCode code(String family, int m) {
    return new UnscaledCode(Fixtures.family(family).space(m));
  }

  /** One tone has a constant envelope, so it only shrinks. */
  @ParameterizedTest
  @CsvSource({"25, 1, 0.7071067811865476", "100, 2, 0.9849581210109046", "0.01, 1000, 0.02"})
  void aToneFollowsRappsCurve(double saturation, double smoothness, double gain) {
    Sequence output =
        new Amplifier(0, smoothness)
            .prepare(saturation)
            .apply(Spectrum.of(Fixtures.complex(0, 0, 3, 4)))
            .bins();
    Sequence tone = Sequence.of(8, k -> k == 1 ? 3 : 0, k -> k == 1 ? 4 : 0);
    assertThat(output.isCloseTo(Symbolwise.scaled(tone, gain), 1e-13)).isTrue();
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
    CodePeak peak = CodePeak.of(code);
    assertThat(peak.low())
        .isEqualTo(peak.high())
        .isCloseTo(largest / code.meanEnergy(), within(1e-9));
  }

  @Test
  void thePeakOfALargeCodeIsKnownOnlyIfAWordReachesTheBound() {
    CodePeak golay = CodePeak.of(code("davis-jedwab", 9));
    assertThat(golay.low()).isEqualTo(golay.high()).isCloseTo(2, within(1e-9));
    CodePeak jiang = CodePeak.of(code("jiang-16qam", 7));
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
    UnscaledCode code = code(family, m);
    assertThat(LevelSample.of(code, 1))
        .isEqualTo(new LevelSample(first, Integer.bitCount(first) == 1));
    assertThat(LevelSample.of(code, 2))
        .isEqualTo(new LevelSample(second, Integer.bitCount(second) == 1));
  }
}
