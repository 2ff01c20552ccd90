package dev.crest.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Holds a decoder against the full list of its words, on random gains. */
final class Fadings {
  private Fadings() {}

  /** Gains of Rayleigh's kind, of which a share is 0 or nearly so, on any scale. */
  private static Sequence gains(int n, double erased, double scale, Random random) {
    double[] sizes =
        random
            .doubles(n)
            .map(
                u ->
                    scale
                        * (u >= erased
                            ? 1
                            : u < erased / 2 ? 0 : Math.pow(10, -random.nextInt(30))))
            .toArray();
    return Sequence.of(
        n, i -> sizes[i] * random.nextGaussian(), i -> sizes[i] * random.nextGaussian());
  }

  /** Erasures leave ties, so it is the distances that must agree. */
  static void assertDecodesAsTheList(Code code, PlainDecoder plain) {
    Random random = new Random(code.bits());
    for (double erased : new double[] {0, 0.2, 0.7}) {
      for (double sigma : new double[] {0, 0.3, 1, 3}) {
        double scale = Math.pow(10, random.nextInt(-100, 100));
        boolean[] message = new boolean[code.bits()];
        IntStream.range(0, message.length).forEach(k -> message[k] = random.nextBoolean());
        Sequence gains = gains(code.length(), erased, scale, random);
        Sequence received =
            Symbolwise.plus(
                Symbolwise.of(gains, code.encode(message)),
                () -> scale * sigma * random.nextGaussian());
        ToDoubleFunction<boolean[]> distance =
            bits -> Symbolwise.distance(received, Symbolwise.of(gains, code.encode(bits)));
        assertThat(distance.applyAsDouble(code.decode(received, gains)))
            .isCloseTo(
                distance.applyAsDouble(plain.decode(received, gains)),
                within(1e-12 * (received.energy() + gains.energy())));
      }
    }
  }
}
