package dev.crest.job.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.stats.Counts;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Uncoded words, plain and after each stage, against an independent program's quantiles. */
class SchemesTest {
  /** The reference has 100,000 words at oversampling 4, and is good to about 0.1 dB. */
  @ParameterizedTest
  @CsvFileSource(resources = "/schemes.csv", numLinesToSkip = 1)
  void theReferenceComesOut(
      String constellation, int n, String flags, double half, double hundredth, double thousandth) {
    String all =
        "--family uncoded --samples 1e5 --oversampling 4 --constellation %s --n %s %s"
            .formatted(constellation, n, flags == null ? "" : flags);
    Map<String, Setting> settings = new HashMap<>();
    for (String flag : all.substring(2).split(" --", -1)) {
      String[] words = flag.strip().split(" ", 2);
      settings.put(words[0], new Setting(words.length > 1 ? words[1] : "true", flag));
    }
    Study<NamedCurve> study =
        Study.of(null, new CurveOptions(settings, null), new Definitions(warning -> {}));
    Counts histogram = study.curves().get(0).plan().run().histogram();
    long[] bins =
        LongStream.of(histogram.keys())
            .flatMap(bin -> LongStream.range(0, histogram.get(bin)).map(k -> bin))
            .toArray();
    assertThat(
            IntStream.of(50_000, 99_000, 99_900)
                .mapToDouble(rank -> 10 * Math.log10(0.001 * (double) bins[rank]))
                .toArray())
        .containsExactly(new double[] {half, hundredth, thousandth}, within(0.1));
  }
}
