package dev.crest.job.samples;

import dev.crest.sequence.Sequence;

/**
 * How well some cyclic prefixes match the ends of their symbols, of which they are copies.
 *
 * <p>A poor match means that the symbols were cut in the wrong places. A good one with a turn of
 * phase between the two means a frequency offset: one of F subcarriers turns a signal by F whole
 * turns in the time of one symbol.
 */
final class PrefixMatch {
  /** The sum of each end times the conjugate of its prefix. */
  private double re;

  private double im;
  private double prefixEnergy;
  private double endEnergy;
  private int prefixes;
  private long samples;

  /** Adds a symbol whose last {@code length} samples follow its prefix, from a sample onwards. */
  void add(Sequence x, int length, int from) {
    for (int i = from, k = from + length; k < x.length(); i++, k++) {
      re += x.re(k) * x.re(i) + x.im(k) * x.im(i);
      im += x.im(k) * x.re(i) - x.re(k) * x.im(i);
      prefixEnergy += x.re(i) * x.re(i) + x.im(i) * x.im(i);
      endEnergy += x.re(k) * x.re(k) + x.im(k) * x.im(k);
    }
    prefixes++;
    samples += x.length() - length - from;
  }

  /** Adds the match of other symbols, whose turn may be another. This one then has no turn. */
  void addAligned(PrefixMatch other) {
    re = Math.hypot(re, im) + Math.hypot(other.re, other.im);
    im = 0;
    prefixEnergy += other.prefixEnergy;
    endEnergy += other.endEnergy;
    prefixes += other.prefixes;
    samples += other.samples;
  }

  /** The correlation, from 0 to 1. It is NaN for silence, and for one sample, which always fits. */
  double likeness() {
    return samples < 2 ? Double.NaN : Math.hypot(re, im) / Math.sqrt(prefixEnergy * endEnergy);
  }

  /** By how many turns the ends lead the prefixes, from −1/2 to 1/2. */
  double turns() {
    return Math.atan2(im, re) / (2 * Math.PI);
  }

  /**
   * A generous standard error of {@link #turns}. Each prefix counts as one observation, since the
   * samples of an oversampled signal err together.
   */
  double error() {
    double squared = Math.min(1, likeness() * likeness());
    return Math.sqrt((1 - squared) / (squared * prefixes)) / (2 * Math.PI);
  }
}
