package dev.crest.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.sequence.Peak;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("kernel")
class WordMeterTest {
  @ParameterizedTest
  @CsvSource({"1,0", "2,0", "3,0", "8,1", "13,4", "64,0", "64,64", "52,16", "1000,0"})
  void itAgreesWithTheReferenceRoute(int n, int oversampling) {
    Tones tones = Tones.adjacent(n);
    Random random = new Random(n);
    for (Lanes lanes : List.of(Lanes.best(), Lanes.scalar())) {
      WordMeter meter = new WordMeter(tones, oversampling, lanes);
      for (int k = 0; k < 30; k++) {
        // Ever more of the symbols are 0, which makes envelopes with many equal summits.
        double share = 1.0 / (1 + k * k);
        Sequence word =
            Sequence.of(
                n,
                i -> i == n - 1 || random.nextDouble() < share ? random.nextGaussian() : 0,
                i -> random.nextDouble() < share ? 1 : 0);
        assertThat(meter.peak(word) / tones.peak(word, oversampling)).isCloseTo(1, within(1e-12));
        assertThat(OwnPower.pmepr(word) * word.energy() / Peak.of(word, Peak.EXACT))
            .isCloseTo(1, within(1e-12));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-320, 1e-200, 1e-25, 1, 1e25, 1.7e308})
  void theScaleDoesNotMatter(double scale) {
    Sequence word = Sequence.of(4, i -> i < 3 ? scale : -scale, i -> 0);
    assertThat(OwnPower.pmepr(word)).isCloseTo(1 + 4 / Math.sqrt(27), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, Double.NaN, Double.NEGATIVE_INFINITY})
  void someWordsHaveNone(double symbol) {
    assertThat(OwnPower.pmepr(Sequence.of(2, i -> 0, i -> i * symbol))).isNaN();
  }
}
