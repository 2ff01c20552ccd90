package dev.crest.channel;

import dev.crest.sequence.Fourier;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;
import java.util.function.UnaryOperator;

/**
 * The stage that limits a word's peaks as a real amplifier does, which distorts the word and spills
 * power out of the band.
 *
 * <p>It is Rapp's model of a solid-state amplifier. The word becomes 4N time samples x, for a
 * transform of size N, and each of those y = x / (1 + (|x|²/P_sat)^p)^(1/2p).
 *
 * @param backoff P_sat over the mean |x|², in dB
 * @param smoothness p
 */
public record Amplifier(double backoff, double smoothness) implements Stage {
  private static final int OVERSAMPLING = 4;

  /** P_sat, for words of a mean energy. That is also the mean |x|² of their time samples. */
  double saturation(double meanEnergy) {
    return meanEnergy * StrictMath.pow(10, backoff / 10);
  }

  @Override
  public UnaryOperator<Spectrum> prepare(double meanEnergy, Tones tones) {
    double saturation = saturation(meanEnergy);
    BinOrder bins = new BinOrder(tones, OVERSAMPLING * tones.fftSize());
    return input ->
        new Spectrum(
            bins.bandFirst(amplify(bins.byFrequency(input.bins()), bins.size(), saturation)),
            input.inBand());
  }

  /** So many bins of the output, on the scale of the input. */
  private Sequence amplify(Sequence input, int points, double saturation) {
    double[] x = Fourier.samples(input, points);
    for (int at = 0; at < x.length; at += 2) {
      double factor = gain((x[at] * x[at] + x[at + 1] * x[at + 1]) / saturation) / points;
      x[at] *= factor;
      x[at + 1] *= factor;
    }
    return Fourier.spectrum(x);
  }

  /** y/x at a load of |x|²/P_sat. No power overflows, however large p is. */
  private double gain(double load) {
    return load > 1
        ? gain(1 / load) / Math.sqrt(load)
        : Math.pow(1 + Math.pow(load, smoothness), -0.5 / smoothness);
  }
}
