package dev.crest.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.sequence.Sequence;
import dev.crest.sequence.Turn;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("kernel")
class WordFolderTest {
  private static final int M = 8;
  private final Random random = new Random(1);

  /** Whole parts, so that every order of the sums gives the same doubles. */
  @Test
  void everySplitOfEveryLengthMatchesTheDefinitions() {
    for (Lanes lanes : new Lanes[] {Lanes.best(), Lanes.scalar()}) {
      WordFolder folds = new WordFolder(M, lanes);
      for (int round = 0; round < 4 * M; round++) {
        folds.load(
            Sequence.of(1 << M, i -> random.nextInt(-9, 10), i -> random.nextInt(-9, 10)), null);
        for (int bits = M; bits > 0; bits--) {
          assertStep(folds, bits, round % bits);
        }
      }
    }
  }

  private void assertStep(WordFolder folds, int bits, int by) {
    int n = 1 << bits, half = n / 2;
    int named = random.nextInt(half), open = random.nextInt(half);
    double cos = random.nextInt(-2, 3), sin = random.nextInt(-2, 3);
    double[] word = folds.word(bits), sums = new double[2 * bits], next = new double[n];
    for (int low = 0; low < n; low++) {
      if ((low >> by & 1) == 0) {
        int i = low < half ? low : low - half + (1 << by);
        double x = word[low], y = word[n + low];
        double u = sign(i & named) * word[low + (1 << by)];
        double v = sign(i & named) * word[n + low + (1 << by)];
        for (int bit = 0; bit < bits; bit++) {
          sums[2 * bit] += sign(i & 1 << bit) * (x * u + y * v);
          sums[2 * bit + 1] += sign(i & 1 << bit) * (x * v - y * u);
        }
        next[i] = (x + sign(i & open) * (u * cos + v * sin)) / 2;
        next[half + i] = (y + sign(i & open) * (v * cos - u * sin)) / 2;
      }
    }
    assertEqual(Arrays.copyOf(folds.correlate(bits, by, named), 2 * bits), sums);
    folds.fold(bits, open, cos, sin);
    assertEqual(folds.word(bits - 1), next);
  }

  private static int sign(int bits) {
    return Integer.bitCount(bits) % 2 == 0 ? 1 : -1;
  }

  private static void assertEqual(double[] actual, double[] expected) {
    assertThat(Arrays.stream(actual).map(x -> x + 0.0).toArray())
        .isEqualTo(Arrays.stream(expected).map(x -> x + 0.0).toArray());
  }

  @Test
  void aFoldWithWeightsIsTheWeightedMeanAndKeepsWhatItsSumsSay() {
    for (Lanes lanes : new Lanes[] {Lanes.best(), Lanes.scalar()}) {
      WordFolder folds = new WordFolder(M, lanes);
      for (int round = 0; round < 2 * M; round++) {
        folds.load(
            Sequence.of(1 << M, i -> random.nextGaussian(), i -> random.nextGaussian()),
            random.doubles(1 << M).toArray());
        for (int bits = M; bits > 0; bits--) {
          assertBestCorrelation(folds, bits, 2 << (round % 3));
          assertWeightedStep(folds, bits, round % bits);
        }
      }
    }
  }

  private void assertWeightedStep(WordFolder folds, int bits, int by) {
    int n = 1 << bits, half = n / 2;
    double[] word = folds.word(bits), weights = folds.weights(bits);
    double[] sums = folds.correlate(bits, by, 0);
    folds.fold(bits, 0, 1, 0);
    double kept = 0;
    for (int low = 0; low < n; low++) {
      if ((low >> by & 1) == 0) {
        int i = low < half ? low : low - half + (1 << by), high = low + (1 << by);
        double both = weights[low] + weights[high];
        double x = (weights[low] * word[low] + weights[high] * word[high]) / both;
        double y = (weights[low] * word[n + low] + weights[high] * word[n + high]) / both;
        assertThat(
                new double[] {
                  folds.word(bits - 1)[i],
                  folds.word(bits - 1)[half + i],
                  folds.weights(bits - 1)[i]
                })
            .containsExactly(new double[] {x, y, both / 2}, within(1e-12));
        kept += both * (x * x + y * y);
      }
    }
    assertThat(folds.meanKept() + sums[2 * (bits - 1)]).isCloseTo(kept, within(1e-10));
  }

  private static void assertBestCorrelation(WordFolder folds, int bits, int order) {
    double[] word = folds.word(bits);
    double sum = 0;
    for (int i = 0; i < 1 << bits; i++) {
      double x = word[i], y = word[(1 << bits) + i];
      sum +=
          folds.weights(bits)[i]
              * IntStream.range(0, order)
                  .mapToDouble(k -> x * Turn.cos(k, order) + y * Turn.sin(k, order))
                  .max()
                  .orElseThrow();
    }
    assertThat(folds.bestCorrelation(bits, order)).isCloseTo(sum, within(1e-10));
  }
}
