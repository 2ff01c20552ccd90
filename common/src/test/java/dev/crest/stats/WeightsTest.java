package dev.crest.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeightsTest {
  private static Weights weights(double[]... bins) {
    Weights weights = new Weights();
    for (double[] bin : bins) {
      for (int k = 0; k < bin[1]; k++) {
        weights.add((long) bin[0], Weights.grade(bin[2], 0));
      }
    }
    return weights;
  }

  @ParameterizedTest
  @ValueSource(doubles = {4.25, 7.9, 1, 3.3e-31})
  void theRoundingIsRightOnAverage(double weight) {
    double mean =
        LongStream.range(0, 1 << 12)
            .mapToDouble(k -> Weights.of(Weights.grade(weight, k << 52)))
            .average()
            .orElseThrow();
    assertThat(mean / weight).isCloseTo(1, within(1e-4));
  }

  @Test
  void aShareIsTheWeightAboveOverAllOfIt() {
    Ccdf ccdf =
        new WeightedCcdf(
            weights(
                new double[] {1, 300, 2}, new double[] {2, 400, 1}, new double[] {5, 9, 0x1p-70}),
            100);
    assertThat(ccdf.steps()).isEqualTo(1);
    assertThat(ccdf.above(0).value()).isCloseTo(0.4, within(1e-15));
    double factor = Math.exp(1.96 * Math.sqrt(404.0 / 400 / 400 + 1.0 / 300));
    assertThat(ccdf.above(0).interval().low()).isCloseTo(1 / (1 + 1.5 * factor), within(1e-5));
    assertThat(ccdf.above(0).interval().high()).isCloseTo(1 / (1 + 1.5 / factor), within(1e-5));
  }

  /** Nothing was drawn just above bin 2, where one sample would outweigh all the light ones. */
  @Test
  void manyLightSamplesFarAboveDoNotSupportABin() {
    Weights gap =
        weights(
            new double[] {1, 300, 2},
            new double[] {2, 400, 1},
            new double[] {50, 1000, 0x1p-70},
            new double[] {51, 1000, 0x1p-71});
    assertThat(new WeightedCcdf(gap, 100).steps()).isEqualTo(1);
  }

  @Test
  void onlyTheFamilysLastBinHasTheShareZeroForCertain() {
    Weights weights = weights(new double[] {1, 300, 2}, new double[] {2, 400, 1});
    assertThat(new WeightedCcdf(weights, 3).steps()).isEqualTo(1);
    assertThat(new WeightedCcdf(weights, 2).above(1))
        .isEqualTo(new Ccdf.Share(0, new Interval(0, 0)));
    assertThat(new WeightedCcdf(weights(new double[] {1, 1, 2}), 3).above(0))
        .isEqualTo(new Ccdf.Share(0, new Interval(0, 1)));
  }
}
