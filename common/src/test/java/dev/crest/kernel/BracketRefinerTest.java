package dev.crest.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.family.Word;
import dev.crest.precise.Bracket;
import dev.crest.precise.Circle;
import dev.crest.precise.Envelope;
import dev.crest.precise.Resolution;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Sequence;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The error bounds of interpolation, on the envelopes and the rounding that strain them most. */
@Tag("kernel")
class BracketRefinerTest {
  private static final int M = 6;

  /**
   * The first and the last symbol alone meet Bernstein's bounds. A symbol in the middle then
   * flattens the summits, or splits them.
   */
  private static Sequence strained(Random random) {
    int n = 1 << M;
    double[] re = new double[n];
    double[] im = new double[n];
    double delay = 2 * Math.PI * random.nextDouble();
    int[] places = {0, n - 2, n / 2 - 1, random.nextInt(n)};
    double[] sizes = {1, 1, random.nextInt(3) == 0 ? 0 : 3 * random.nextDouble(), 0.1};
    for (int k = 0; k < (random.nextBoolean() ? 3 : 4); k++) {
      double phase = places[k] * delay + (k < 2 ? 0 : Math.PI / 2 + 0.3 * random.nextGaussian());
      re[places[k]] += sizes[k] * Math.cos(phase);
      im[places[k]] += sizes[k] * Math.sin(phase);
    }
    return Sequence.of(re, im);
  }

  @ParameterizedTest
  @CsvSource({"16, 0, 0", "16, 0, 3", "16, 0, 5", "8, 0, 0", "8, 0, 7", "16, 512, 2", "8, 32, 0"})
  void everyBracketHoldsThePeak(int base, int wanted, int bit) {
    Resolution resolution = new Resolution(M, base, wanted);
    BracketRefiner refiner = new BracketRefiner(Lanes.best(), resolution);
    ArcOrder arcs = new ArcOrder(resolution.points(), bit);
    int start = arcs.margin(resolution);
    Random random = new Random(base + bit);
    for (int trial = 0; trial < 400; trial++) {
      Sequence symbols = strained(random);
      double peak = Peak.of(symbols, wanted);
      Envelope envelope = new Envelope.Sum(Word.of(symbols));
      double noise = trial % 2 == 0 ? 0 : 1e-4 * peak;
      int origin = random.nextInt(arcs.points());
      float[] values = new float[arcs.points() + 2 * start];
      float top = 0;
      for (int place = 0; place < arcs.points(); place++) {
        double power = envelope.power(Circle.phase(origin + arcs.point(place), arcs.points()));
        values[start + place] = (float) (power + (random.nextBoolean() ? noise : -noise));
        top = Math.max(top, values[start + place]);
      }
      double error = noise + 3 * Lanes.ROUNDING * peak;
      GridPowers grid = new GridPowers(values, start, arcs, origin, arcs.all(), error);

      Bracket bracket = refiner.start(grid, top, () -> envelope);

      do {
        assertThat(peak).isBetween(bracket.low() * (1 - 1e-11), bracket.high() * (1 + 1e-11));
      } while (bracket.tighten());
      assertThat(bracket.low()).isCloseTo(peak, within(1e-11 * peak));
    }
  }
}
