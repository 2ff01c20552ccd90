package dev.crest.channel;

import dev.crest.sequence.Fourier;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;
import java.util.Arrays;

/**
 * Takes words into time samples and back, for the stages that change each sample's size and keep
 * its phase. The samples are Σ A_i·e^(2πj·bin_i·t/points), whose mean power is the word's energy.
 * For one thread.
 */
final class TimeSamples {
  /** What a stage does to the samples. */
  interface Shape {
    /**
     * Stores the gain of each sample, from its load: its power over the stage's level. It may
     * change the loads.
     */
    void gains(double[] loads, double[] gains);
  }

  private final Tones tones;
  private final double perLevel;
  private final Shape shape;

  /** Real and imaginary parts in turn. */
  private final double[] data;

  private final double[] loads;
  private final double[] gains;

  TimeSamples(Tones tones, int oversampling, double level, Shape shape) {
    this.tones = tones;
    this.shape = shape;
    perLevel = 1 / level;
    loads = new double[oversampling * tones.fftSize()];
    gains = new double[loads.length];
    data = new double[2 * loads.length];
  }

  Spectrum shaped(Spectrum input) {
    Sequence band = input.band();
    Arrays.fill(data, 0);
    for (int i = 0; i < band.length(); i++) {
      data[2 * tones.bin(i)] = band.re(i);
      data[2 * tones.bin(i) + 1] = band.im(i);
    }
    Fourier.synthesize(data);
    shapeAndConjugate();
    Fourier.synthesize(data);
    double[] re = new double[band.length()];
    double[] im = new double[band.length()];
    for (int i = 0; i < re.length; i++) {
      int at = 2 * tones.bin(i);
      re[i] = data[at];
      im[i] = -data[at + 1];
      data[at] = 0;
      data[at + 1] = 0;
    }
    return new Spectrum(Sequence.of(re, im), energy(), input.precoding());
  }

  /** The forward transform is the conjugate of the inverse one of the conjugates. */
  private void shapeAndConjugate() {
    for (int t = 0; t < loads.length; t++) {
      loads[t] = (data[2 * t] * data[2 * t] + data[2 * t + 1] * data[2 * t + 1]) * perLevel;
    }
    shape.gains(loads, gains);
    double scale = 1.0 / loads.length;
    for (int t = 0; t < loads.length; t++) {
      data[2 * t] *= scale * gains[t];
      data[2 * t + 1] *= -scale * gains[t];
    }
  }

  private double energy() {
    double sum = 0;
    for (int at = 0; at < data.length; at += 2) {
      sum += data[at] * data[at] + data[at + 1] * data[at + 1];
    }
    return sum;
  }
}
