package dev.crest.channel;

import dev.crest.sequence.Tones;
import java.util.function.UnaryOperator;

/**
 * The stage that limits a word's peaks as a real amplifier does, which distorts the word and spills
 * power out of the band.
 *
 * <p>It is Rapp's model of a solid-state amplifier. The word becomes 4N time samples x, for a
 * transform of size N, and each of those y = x / (1 + (|x|²/P_sat)^p)^(1/2p).
 *
 * @param backoff P_sat over the mean |x|² of its input, in dB
 * @param smoothness p
 */
public record Amplifier(double backoff, double smoothness) implements Stage {
  // The back-offs that Crest takes, in dB.
  public static final double LEAST_BACKOFF = -30;
  public static final double MOST_BACKOFF = 100;

  private static final int OVERSAMPLING = 4;

  public Amplifier withBackoff(double other) {
    return new Amplifier(other, smoothness);
  }

  /** P_sat, for words of a mean energy. That is also the mean |x|² of their time samples. */
  double saturation(double meanEnergy) {
    return meanEnergy * StrictMath.pow(10, backoff / 10);
  }

  @Override
  public UnaryOperator<Spectrum> prepare(double meanEnergy, Tones tones) {
    return new TimeSamples(
            tones, OVERSAMPLING, saturation(meanEnergy), new RappGain(smoothness)::at)
        ::shaped;
  }

  @Override
  public int transforms() {
    return 2;
  }
}
