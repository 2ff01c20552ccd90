package dev.crest.stats;

/**
 * What a curve's members say of the share above each threshold. It has one <b>step</b> for each
 * occupied bin, from the lowest on, and may end before the highest.
 */
public interface Ccdf {
  /** The share of the members above a bin, and its 95% interval. */
  record Share(double value, Interval interval) {
    static Share exactly(double value) {
      return new Share(value, new Interval(value, value));
    }
  }

  int steps();

  /** Threads may ask for different steps at once. */
  Share above(int step);
}
