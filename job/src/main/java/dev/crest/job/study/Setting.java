package dev.crest.job.study;

import dev.crest.InputException;
import dev.crest.family.Family;
import dev.crest.sequence.Normalization;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The value of one option as the user typed it.
 *
 * @param place the flag, or the file, line and key
 */
public record Setting(String text, String place) {
  private static final Pattern RANGE =
      Pattern.compile("([0-9]{1,9})(?:\\s*\\.\\.\\s*([0-9]{1,9}))?");

  public InputException refuse(String allowed) {
    return new InputException("'" + text + "' is not allowed. Allowed: " + allowed).at(place);
  }

  /** The text in lower case, for names that may be typed in any. */
  public String word() {
    return text.strip().toLowerCase(Locale.ROOT);
  }

  public Normalization normalization() {
    return Normalization.labelled(oneOf("code", "sequence"));
  }

  public String oneOf(String... words) {
    if (!List.of(words).contains(word())) {
      throw InputException.unknown("value", text, List.of(words)).at(place);
    }
    return word();
  }

  /** For a switch, in any of the words that study files have for one. */
  boolean isYes() {
    if (List.of("true", "yes", "on").contains(word())) {
      return true;
    } else if (isOff()) {
      return false;
    }
    throw refuse("true or false");
  }

  /** Whether it says that something is left out. */
  boolean isOff() {
    return List.of("off", "none", "false", "no").contains(word());
  }

  /** A whole number such as {@code 1000000}, {@code 1_000_000} or {@code 1e6}. */
  public long whole(long min, long max, String allowed) {
    try {
      BigDecimal number = decimal(word(), allowed);
      long value = number.longValueExact();
      if (value >= min && value <= max) {
        return value;
      }
    } catch (ArithmeticException e) {
      throw refuse(allowed);
    }
    throw refuse(allowed);
  }

  public int powerOfTwo(int min, int max, String allowed) {
    long value = whole(min, max, allowed);
    if (Long.bitCount(value) != 1) {
      throw refuse(allowed);
    }
    return (int) value;
  }

  /** A number such as {@code 2.4}, {@code 1e-6} or {@code 12/5}. */
  public double number(double min, double max, String allowed) {
    String[] parts = word().split("[/\u2044]", 2);
    double value = decimal(parts[0], allowed).doubleValue();
    value /= parts.length > 1 ? decimal(parts[1], allowed).doubleValue() : 1;
    if (!(value >= min && value <= max)) {
      throw refuse(allowed);
    }
    return value;
  }

  private BigDecimal decimal(String part, String allowed) {
    try {
      return new BigDecimal(part.strip().replace("_", ""));
    } catch (NumberFormatException e) {
      throw refuse(allowed);
    }
  }

  /** Values of m or n such as {@code 3..6,123}, in the order given and each once. */
  public List<Integer> lengths() {
    Set<Integer> values = new LinkedHashSet<>();
    for (String part : text.split(",", -1)) {
      Matcher range = RANGE.matcher(part.strip());
      int first = range.matches() ? Integer.parseInt(range.group(1)) : -1;
      int last = first < 0 || range.group(2) == null ? first : Integer.parseInt(range.group(2));
      if (first < 0 || last < first || last - first > Family.MAX_M) {
        throw refuse("a number, a rising range or a list, such as 4, 3..8 or 4,6,10");
      }
      IntStream.rangeClosed(first, last).forEach(values::add);
    }
    return List.copyOf(values);
  }

  /** A name or title, which is shown as it is. */
  public String label() {
    if (text.indexOf(TextFile.UNREADABLE) >= 0) {
      throw new InputException("has letters in an unknown encoding. Use UTF-8").at(place);
    }
    if (text.isBlank() || text.length() > 200 || text.chars().anyMatch(Character::isISOControl)) {
      throw new InputException("must be one line of 1 to 200 characters").at(place);
    }
    return text.strip();
  }

  /** Runs a step that is about this setting, and puts the place in front of its complaint. */
  public <T> T locate(Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      throw e.at(place);
    }
  }
}
