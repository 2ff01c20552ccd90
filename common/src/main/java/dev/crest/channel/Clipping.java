package dev.crest.channel;

import dev.crest.sequence.Tones;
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
  /** The most samples that a word may have. They take 32 bytes each. */
  public static final int MOST_SAMPLES = 1 << 22;

  @Override
  public UnaryOperator<Spectrum> prepare(double meanEnergy, Tones tones) {
    TimeSamples samples =
        new TimeSamples(
            tones, oversampling, meanEnergy * StrictMath.pow(10, level / 10), Clipping::cut);
    return input -> {
      Spectrum signal = input;
      for (int round = 0; round < rounds; round++) {
        signal = samples.shaped(signal);
      }
      return new Spectrum(signal.band(), 0, input.precoding());
    };
  }

  private static void cut(double[] loads, double[] gains) {
    for (int t = 0; t < loads.length; t++) {
      gains[t] = loads[t] > 1 ? Math.sqrt(1 / loads[t]) : 1;
    }
  }

  @Override
  public int transforms() {
    return 2 * rounds * Math.max(1, oversampling / 4);
  }
}
