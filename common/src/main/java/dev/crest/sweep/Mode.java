package dev.crest.sweep;

import java.util.Locale;

/** How a curve chooses the members that it measures. */
public enum Mode {
  /** Every member. */
  EXHAUSTIVE,
  /** Uniform draws. */
  SAMPLED,
  /** Draws that favour high peaks, each with a weight that makes up for it. */
  WEIGHTED;

  /** As the tables and the console have it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The one with this label, which must be one of theirs. */
  public static Mode labelled(String label) {
    return valueOf(label.toUpperCase(Locale.ROOT));
  }
}
