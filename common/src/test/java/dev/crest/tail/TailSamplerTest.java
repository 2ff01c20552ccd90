package dev.crest.tail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.family.Catalog;
import dev.crest.family.Member;
import dev.crest.family.PointSpace;
import dev.crest.family.Word;
import dev.crest.kernel.Lanes;
import dev.crest.kernel.SymbolKernel;
import dev.crest.sequence.Tones;
import dev.crest.stats.Draws;
import dev.crest.stats.Weights;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("kernel")
class TailSamplerTest {
  private static PointSpace space(String constellation, int n) {
    return (PointSpace) Catalog.builtIn().find("uncoded", constellation, null).spaceOfLength(n);
  }

  @ParameterizedTest
  @CsvSource({
    "16qam,1024,4,1e-12",
    "1024qam,12,0,1e-30",
    "bpsk,256,0,1e-30",
    "pi2-bpsk,52,1,1e-6",
    "16psk,24,16,1e-20",
    "qpsk,600,64,1e-9",
    "8psk,2,2,1e-3"
  })
  void theKernelsGradeIsThatOfTheReferenceRoute(
      String constellation, int n, int oversampling, double depth) {
    Tones tones = Integer.bitCount(n) == 1 ? Tones.adjacent(n) : Tones.aroundDc(n);
    TailSampler sampler = new TailSampler(space(constellation, n), tones, oversampling, depth);
    for (Lanes lanes : List.of(Lanes.best(), Lanes.scalar())) {
      SymbolKernel kernel = new SymbolKernel(tones, oversampling, lanes);
      for (int i = 0; i < 100; i++) {
        Member member = sampler.sample(5, i).member();
        kernel.measure(Word.placed(member, tones));
        double weight = sampler.weight(member);
        // The random bits of a sample, and those on either side of where the rounding turns.
        long turning = -Double.doubleToLongBits(weight) << 14;
        for (long rounding : new long[] {Draws.mix(i), turning, turning - (1 << 14)}) {
          assertThat(sampler.grade(new TailSampler.Sample(member, rounding), kernel))
              .isEqualTo(Weights.grade(weight, rounding));
        }
      }
    }
  }

  /** An estimate divides by the sum of the weights, which would hide a wrong factor. */
  @ParameterizedTest
  @CsvSource({"16qam,100,1e-12", "bpsk,64,1e-6", "256qam,3,1e-30"})
  void theMeanWeightIsOne(String constellation, int n, double depth) {
    TailSampler sampler = new TailSampler(space(constellation, n), Tones.adjacent(n), 4, depth);
    assertThat(
            IntStream.range(0, 20_000)
                .mapToDouble(i -> sampler.weight(sampler.sample(1, i).member()))
                .average()
                .orElseThrow())
        .isCloseTo(1, within(0.03));
  }
}
