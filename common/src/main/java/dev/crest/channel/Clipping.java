package dev.crest.channel;

import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/**
 * The stage that clips and filters. It cuts the size of a word's time samples at a level, keeps
 * their phase, and then empties every bin that carries no symbol. That lets peaks grow back a
 * little, so it may be repeated, always at the same level.
 *
 * @param level in dB, over the mean power before any clipping
 * @param oversampling that of the samples
 */
public record Clipping(double level, int rounds, int oversampling) implements Stage {
  /** The most samples that a word may have. They take 16 bytes each. */
  public static final int MOST_SAMPLES = 1 << 22;

  @Override
  public UnaryOperator<Spectrum> prepare(double meanEnergy, Tones tones) {
    double limit = meanEnergy * StrictMath.pow(10, level / 10);
    DoubleUnaryOperator gain = power -> power > limit ? Math.sqrt(limit / power) : 1;
    return input -> {
      Sequence band = input.band();
      for (int round = 0; round < rounds; round++) {
        band = new TimeSamples(band, tones, oversampling).shaped(gain, input.precoding()).band();
      }
      return new Spectrum(band, 0, input.precoding());
    };
  }

  @Override
  public int transforms() {
    return 2 * rounds * Math.max(1, oversampling / 4);
  }
}
