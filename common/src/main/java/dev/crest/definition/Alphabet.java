package dev.crest.definition;

import dev.crest.InputException;
import dev.crest.family.BasePairs;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Turn;
import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The constellation of a definition, and how its points are written. A PSK point has the number of
 * its exponent. A Gaussian integer has its two parts as the halves of an int.
 */
public final class Alphabet implements Serializable {
  private static final String CUSTOM = "custom";
  private static final int MAX_RADII = 8;
  private static final int LARGEST_PART = 1023;
  private static final int LONGEST_BASE = 1024;

  /** Enough for a PSK point typed to two decimals. */
  private static final double TOLERANCE = 0.01;

  /** Those of Chong et al., Section IV, and their negatives. */
  private static final List<String> QAM8 = List.of("3+3j", "3-1j", "1+1j", "1-3j");

  private static final String NUMBER = "(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:e[+-]?[0-9]+)?";
  private static final Pattern COMPLEX =
      Pattern.compile("([+-]?" + NUMBER + "(?=[+-]|$))?(?:([+-]?)(" + NUMBER + ")?\\*?([ij]))?");
  private static final Pattern POWER = Pattern.compile("(?:xi|\u03be)\\^([+-]?[0-9]{1,9})");

  /** An entry may have blanks on both sides of the sign between its parts. */
  private static final Pattern ENTRY = Pattern.compile("(?:\\s++[+-]\\s++|[^\\s,;()\\[\\]])++");

  private final String label;

  /** H. */
  final int order;

  private final int @Nullable [] radii;

  private Alphabet(String label, int order, int @Nullable [] radii) {
    this.label = label;
    this.order = order;
    this.radii = radii;
  }

  /** From radii alone. Those that sum to 2^q − 1 keep every symbol within 4^q-QAM. */
  public static Alphabet of(int[] radii, String place) {
    if (radii.length == 0
        || radii.length > MAX_RADII
        || Arrays.stream(radii).anyMatch(r -> r < 1)
        || Arrays.stream(radii).asLongStream().sum() > LARGEST_PART) {
      throw new InputException(
              "radii must be 1 to "
                  + MAX_RADII
                  + " positive whole numbers with a sum of at most "
                  + LARGEST_PART)
          .at(place);
    }
    int side = Arrays.stream(radii).sum() + 1;
    return new Alphabet(
        Integer.bitCount(side) == 1 ? side * side + "qam" : CUSTOM, 4, radii.clone());
  }

  /** From a name such as {@code 8psk} or {@code 16-QAM}, and the radii if they are given too. */
  public static Alphabet named(Source name, @Nullable Alphabet ofRadii) {
    String label = name.text().toLowerCase(Locale.ROOT).replaceAll("[-\\s]", "");
    if (ofRadii != null) {
      if (!label.equals(ofRadii.label)) {
        throw new InputException(
                "these radii give the constellation "
                    + ofRadii.label
                    + ", not "
                    + name.text()
                    + ". Leave one of the two out")
            .at(name.place());
      }
      return ofRadii;
    }
    Map<String, Alphabet> known = new LinkedHashMap<>();
    for (Constellation c : Constellation.values()) {
      int q = c.bits() / 2;
      int[] radii = IntStream.range(0, q).map(p -> 1 << (q - 1 - p)).toArray();
      known.put(c.label(), new Alphabet(c.label(), c.order(), c.isPsk() ? null : radii));
    }
    known.put("8qam", new Alphabet("8qam", 2, null));
    known.put(CUSTOM, new Alphabet(CUSTOM, 4, null));
    Alphabet found = known.get(label);
    if (found == null) {
      throw InputException.unknown("constellation", name.text(), known.keySet()).at(name.place());
    }
    return found;
  }

  public String label() {
    return label;
  }

  /** A user's base pair, from the text of each of its two sequences. */
  public BasePairs basePair(Source a, Source b) {
    int[] first = points(a);
    int[] second = points(b);
    if (first.length != second.length || first.length < 2 || first.length > LONGEST_BASE) {
      throw new InputException(
              "the two sequences of a base must be equally long, with 2 to "
                  + LONGEST_BASE
                  + " symbols, not "
                  + first.length
                  + " and "
                  + second.length)
          .at(b.place());
    }
    return BasePairs.of(symbols(first), symbols(second), order);
  }

  private Sequence symbols(int[] numbers) {
    return isPsk() ? Constellation.labelled(label).points().pick(numbers) : gaussian(numbers);
  }

  public boolean isPsk() {
    return label.endsWith("psk");
  }

  /** For a case that was written at some place, and needs them. */
  int[] radii(String place) {
    if (radii == null) {
      throw new InputException(
              "a case of "
                  + label
                  + " needs "
                  + (isPsk() ? "a phase or weights" : "weights")
                  + ". Offsets are for QAM with radii")
          .at(place);
    }
    return radii;
  }

  /** The numbers of the points in a text such as {@code 3+3j, -1+j}. */
  int[] points(Source source) {
    String text = ExpressionParser.plain(source.text());
    return ENTRY.matcher(text).results().mapToInt(entry -> point(entry.group(), source)).toArray();
  }

  private int point(String typed, Source source) {
    String text = typed.toLowerCase(Locale.ROOT).replaceAll("\\s", "");
    Matcher power = POWER.matcher(text);
    if (isPsk() && power.matches()) {
      return Math.floorMod(Integer.parseInt(power.group(1)), order);
    }
    Matcher parts = COMPLEX.matcher(text);
    if (parts.matches()) {
      double re = parts.group(1) == null ? 0 : Double.parseDouble(parts.group(1));
      String size = parts.group(3) == null ? "1" : parts.group(3);
      double im = parts.group(4) == null ? 0 : Double.parseDouble(parts.group(2) + size);
      int k = (int) Math.round(Math.atan2(im, re) / (2 * Math.PI) * order);
      if (isPsk() && Math.hypot(re - Turn.cos(k, order), im - Turn.sin(k, order)) < TOLERANCE) {
        return Math.floorMod(k, order);
      } else if (!isPsk() && re == (int) re && im == (int) im && has((int) re, (int) im)) {
        return (int) re << 16 | ((int) im & 0xffff);
      }
    }
    throw new InputException("'" + typed + "' is no point of " + label + ". " + advice())
        .at(source.place());
  }

  private boolean has(int re, int im) {
    double reach = Math.max(Math.abs((double) re), Math.abs((double) im));
    return switch (label) {
      case CUSTOM -> reach > 0 && reach <= LARGEST_PART;
      case "8qam" -> QAM8.contains(Math.abs(re) + "%+dj".formatted(Integer.signum(re) * im));
      default -> (re & im & 1) == 1 && reach < side();
    };
  }

  private int side() {
    return (int) Math.sqrt(Integer.parseInt(label.replace("qam", "")));
  }

  private String advice() {
    return switch (isPsk() ? "psk" : label) {
      case "psk" -> "Write its points as xi^0 to xi^" + (order - 1) + ", or as numbers such as -1";
      case CUSTOM -> "Its points have whole parts of up to " + LARGEST_PART + ", and are not 0";
      case "8qam" -> "Its points are " + String.join(", ", QAM8) + " and their negatives";
      default -> "Its points are unscaled, such as 1-1j: both parts are odd, and below " + side();
    };
  }

  /** The Gaussian integers with these numbers. */
  static Sequence gaussian(int[] numbers) {
    return Sequence.of(numbers.length, y -> numbers[y] >> 16, y -> (short) numbers[y]);
  }
}
