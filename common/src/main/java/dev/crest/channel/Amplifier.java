package dev.crest.channel;

import dev.crest.sequence.Fourier;
import dev.crest.sequence.Sequence;
import java.io.Serializable;

/**
 * Rapp's model of a solid-state amplifier: y = x / (1 + (|x|²/P_sat)^p)^(1/2p).
 *
 * @param backoff P_sat over the mean |x|², in dB
 * @param smoothness p
 */
public record Amplifier(double backoff, double smoothness) implements Serializable {
  private static final int OVERSAMPLING = 4;

  /** P_sat, for words of a mean energy. That is also the mean |x|² of their time samples. */
  double saturation(double meanEnergy) {
    return meanEnergy * StrictMath.pow(10, backoff / 10);
  }

  /** The 4n bins of the output, on the word's scale. The first n are in the band. */
  Sequence spectrum(Sequence word, double saturation) {
    int points = OVERSAMPLING * word.length();
    double[] x = Fourier.samples(word, points);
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
