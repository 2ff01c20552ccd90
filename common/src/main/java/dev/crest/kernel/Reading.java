package dev.crest.kernel;

/** A bracket around one member's peak. It lasts until its kernel measures the next member. */
public interface Reading {
  /** The peak is at least this. */
  double low();

  /** The peak is at most this. */
  double high();

  /** Narrows the bracket, or returns false when it is down to the rounding of doubles. */
  boolean tighten();
}
