package dev.crest.channel;

import dev.crest.precoding.Precoding;
import dev.crest.sequence.Fourier;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;
import java.util.function.DoubleUnaryOperator;

/** A word as samples in time, for the stages that change each sample's size and keep its phase. */
final class TimeSamples {
  private final Tones tones;
  private final int points;

  /** Real and imaginary parts in turn. */
  private final double[] data;

  /** The samples Σ A_i·e^(2πj·bin_i·t/points), whose mean power is the word's energy. */
  TimeSamples(Sequence band, Tones tones, int oversampling) {
    this.tones = tones;
    points = oversampling * tones.fftSize();
    data = new double[2 * points];
    for (int i = 0; i < band.length(); i++) {
      data[2 * tones.bin(i)] = band.re(i);
      data[2 * tones.bin(i) + 1] = band.im(i);
    }
    Fourier.synthesize(data);
  }

  /**
   * Multiplies each sample by a gain that depends on its power, and goes back to the tones. That
   * uses the samples up.
   */
  Spectrum shaped(DoubleUnaryOperator gain, Precoding precoding) {
    double scale = 1.0 / points;
    // The forward transform is the conjugate of the inverse one of the conjugates.
    for (int at = 0; at < data.length; at += 2) {
      double factor = scale * gain.applyAsDouble(data[at] * data[at] + data[at + 1] * data[at + 1]);
      data[at] *= factor;
      data[at + 1] *= -factor;
    }
    Fourier.synthesize(data);
    double[] re = new double[tones.count()];
    double[] im = new double[tones.count()];
    for (int i = 0; i < re.length; i++) {
      int at = 2 * tones.bin(i);
      re[i] = data[at];
      im[i] = -data[at + 1];
      data[at] = 0;
      data[at + 1] = 0;
    }
    double outside = 0;
    for (int at = 0; at < data.length; at += 2) {
      outside += data[at] * data[at] + data[at + 1] * data[at + 1];
    }
    return new Spectrum(Sequence.of(re, im), outside, precoding);
  }
}
