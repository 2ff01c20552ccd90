package dev.crest.sequence;

import java.util.Locale;

/** The mean power that a peak is divided by. */
public enum Normalization {
  /** The whole family's. */
  CODE,

  /** The member's own. */
  SEQUENCE;

  public static Normalization labelled(String label) {
    return valueOf(label.toUpperCase(Locale.ROOT));
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
