package dev.crest;

import java.util.Collection;

/** Input that cannot be used. The message is written for the person who gave it. */
public class InputException extends IllegalArgumentException {
  public InputException(String message) {
    super(message);
  }

  /** Refuses a name, suggests the nearest known one and lists them all. */
  public static InputException unknown(String kind, String name, Collection<String> known) {
    String hint =
        Spelling.nearest(name, known)
            .filter(k -> Spelling.distance(name, k) <= Math.max(2, k.length() / 2))
            .map(k -> " Did you mean '" + k + "'?")
            .orElse("");
    return new InputException(
        "unknown " + kind + " '" + name + "'." + hint + " Allowed: " + String.join(", ", known));
  }

  /** The same complaint, with the place that it is about in front. */
  public InputException at(String place) {
    return new InputException(place + ": " + getMessage());
  }
}
