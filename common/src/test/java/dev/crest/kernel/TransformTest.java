package dev.crest.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crest.family.Word;
import dev.crest.precise.Resolution;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Turn;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The transform against the defining sum, within the error that it states. */
@Tag("kernel")
class TransformTest {
  /** Noise, and symbols that all add up at one angle, where the partial sums are largest. */
  private static List<Sequence> inputs(int n, Random random) {
    return List.of(
        Sequence.of(n, i -> random.nextGaussian(), i -> random.nextGaussian()),
        Sequence.of(n, i -> 0.7 * Turn.cos(0.1 - i / 8.0), i -> 0.7 * Turn.sin(0.1 - i / 8.0)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 8, 16})
  void everyAmplitudeIsWithinTheBound(int base) {
    Random random = new Random(base);
    for (int m = 1; m <= 11; m++) {
      int points = base << m;
      Transform transform = new Transform(Lanes.best(), new Resolution(m, base, base));
      ComplexPlanes out = new ComplexPlanes(points);
      for (Sequence a : inputs(1 << m, random)) {
        double slip = transform.apply(Word.of(a), 3, PlanePool.create(points), 0, out).slip();

        assertThat(slip).isLessThan(2e-5 * a.length());
        for (int k = 0; k < 100; k++) {
          int t = k == 0 ? points / 8 : random.nextInt(points);
          double re = 0;
          double im = 0;
          for (int i = 0; i < a.length(); i++) {
            double turn = (double) i * t / points;
            re += a.re(i) * Turn.cos(turn) - a.im(i) * Turn.sin(turn);
            im += a.re(i) * Turn.sin(turn) + a.im(i) * Turn.cos(turn);
          }
          assertThat(Math.hypot(out.re()[t] - 3 * re, out.im()[t] - 3 * im)).isLessThan(slip);
        }
      }
    }
  }
}
