package dev.crest.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.Fixtures;
import dev.crest.family.Space;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PeakTest {
  /** The definition. */
  private static double power(Sequence a, double theta) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < a.length(); i++) {
      re += a.re(i) * Math.cos(i * theta) - a.im(i) * Math.sin(i * theta);
      im += a.re(i) * Math.sin(i * theta) + a.im(i) * Math.cos(i * theta);
    }
    return re * re + im * im;
  }

  private static Sequence noise(Random random, int n) {
    return Sequence.of(n, i -> random.nextGaussian(), i -> random.nextGaussian());
  }

  @Test
  void gridIsTheDefinitionAtAnyLength() {
    Random random = new Random(1);
    for (int n : new int[] {1, 2, 3, 7, 16, 53, 211}) {
      for (int oversampling : new int[] {1, 2, 4, 16}) {
        Sequence a = noise(random, n);
        int points = n * oversampling;
        double expected =
            IntStream.range(0, points)
                .mapToDouble(t -> power(a, 2 * Math.PI * t / points))
                .max()
                .orElseThrow();
        assertThat(Peak.of(a, oversampling)).isCloseTo(expected, within(1e-11 * expected));
      }
    }
  }

  @Test
  void supremumIsTheTopOfEveryLobeOfTheDefinition() {
    Random random = new Random(2);
    Space golay = Fixtures.family("davis-jedwab 16psk").space(5);
    for (int trial = 0; trial < 60; trial++) {
      Sequence a = trial % 2 == 0 ? noise(random, 2 + trial) : golay.sample(2, trial).symbols();
      double step = 2 * Math.PI / (32 * a.length());
      double expected = 0;
      for (int t = 0; t < 32 * a.length(); t++) {
        double at = t * step;
        if (power(a, at) >= Math.max(power(a, at - step), power(a, at + step))) {
          for (double h = step / 2; h > 1e-10; h /= 2) {
            at += power(a, at + h) > power(a, at) ? h : power(a, at - h) > power(a, at) ? -h : 0;
          }
          expected = Math.max(expected, power(a, at));
        }
      }
      assertThat(Peak.of(a, Peak.EXACT)).isCloseTo(expected, within(1e-11 * expected));
    }
  }

  @Test
  void knownPeaks() {
    assertThat(Peak.of(Fixtures.real(1, 1, 1, -1), Peak.EXACT))
        .isCloseTo(4 + 16 / Math.sqrt(27), within(1e-11));
    assertThat(Peak.of(Fixtures.real(1, 1, 1, -1), 2)).isCloseTo(4 + Math.sqrt(8), within(1e-11));
    assertThat(Peak.of(Fixtures.real(0, 0, 3, 0, 0), Peak.EXACT)).isCloseTo(9, within(1e-11));
  }

  @Test
  void longGridsAreCoveredInShifts() {
    int n = 1 << 13;
    double turn = 1.0 / (1024 * n);
    Sequence a = Sequence.of(n, i -> Turn.cos(-i * turn), i -> Turn.sin(-i * turn));
    assertThat(Peak.of(a, 1024) / n / n).isCloseTo(1, within(1e-11));
    assertThat(Peak.of(a, 512) / n / n).isLessThan(1 - 1e-6);
  }
}
