package dev.crest;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.ToIntFunction;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Input that cannot be used. The message is written for the person who gave it. */
public class InputException extends IllegalArgumentException {
  public InputException(String message) {
    super(message);
  }

  /** Refuses a name, suggests the nearest known one and lists them all. */
  public static InputException unknown(String kind, String name, Collection<String> known) {
    String typed = name.toLowerCase(Locale.ROOT);
    ToIntFunction<String> distance = k -> LevenshteinDistance.getDefaultInstance().apply(typed, k);
    String hint =
        known.stream()
            .min(Comparator.comparingInt(distance))
            .filter(k -> distance.applyAsInt(k) <= Math.max(2, k.length() / 2))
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
