package dev.crest.job.study;

import com.google.gson.JsonObject;
import dev.crest.family.Family;
import dev.crest.family.Lengths;
import dev.crest.family.ListFamily;
import dev.crest.family.Space;
import dev.crest.family.WordList;
import dev.crest.sequence.Tones;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A family at one length and on its tones: what a command is about, before anything is measured. It
 * is read from the options {@code m} or {@code n}, {@code tones} and {@code fft-size}.
 */
public record Placement(Family family, Tones tones) {
  /** Longer tones are cut short in a name. */
  private static final int LONGEST_LABEL = 60;

  /**
   * One for each length that the options give. A list has its own length, and so has a list of
   * tones.
   */
  public static List<Placement> all(CurveOptions options, Family family) {
    return lengths(options, family).stream()
        .map(n -> new Placement(family, tones(options, n)))
        .toList();
  }

  /** For a command that takes one length. */
  public static Placement one(CurveOptions options, Family family) {
    List<Placement> all = all(options, family);
    if (all.size() > 1) {
      throw options.length().refuse("a single value of " + (options.has("n") ? "n" : "m"));
    }
    return all.get(0);
  }

  private static List<Integer> lengths(CurveOptions options, Family family) {
    options.refuseBoth("m", "n");
    if (options.has("n")) {
      Setting n = options.required("n");
      return n.lengths().stream()
          .map(value -> n.locate(() -> family.requireLength(value)))
          .toList();
    } else if (!options.has("m") && family.onlyLength().isPresent()) {
      return List.of(family.onlyLength().getAsInt());
    } else if (!options.has("m")
        && options.has("tones")
        && !ToneList.isRule(options.required("tones"))) {
      int n = ToneList.numbers(options.required("tones")).length;
      return List.of(options.required("tones").locate(() -> family.requireLength(n)));
    }
    Setting m = options.required("m");
    return m.lengths().stream()
        .map(value -> 1 << m.locate(() -> family.requireBuildable(value)))
        .toList();
  }

  private static Tones tones(CurveOptions options, int n) {
    Tones tones =
        options.has("tones") ? ToneList.of(options.required("tones"), n) : Tones.adjacent(n);
    if (!options.has("fft-size")) {
      return tones;
    }
    Setting size = options.required("fft-size");
    int value = size.powerOfTwo(2, Tones.MAX_FFT_SIZE, "a power of two from 2 to 2^20");
    return size.locate(() -> tones.inTransformOf(value));
  }

  /** n. */
  public int length() {
    return tones.count();
  }

  /** log2 of the length, rounded up. */
  public int m() {
    return Lengths.m(length());
  }

  /** Builds it, which may take seconds. */
  public Space space() {
    return family.spaceOfLength(length());
  }

  /** Curves for which this is equal can share a space. */
  public List<Object> spaceKey() {
    return List.of(family.about(), family.blocks(), length());
  }

  /** The file of its words, as the user named it, or null. */
  public @Nullable String wordsFile() {
    return family instanceof WordList ? family.about().source() : null;
  }

  /** What sets it apart from the family on the tones 0 to n − 1, as options and their values. */
  public Map<String, String> details() {
    Map<String, String> details = new LinkedHashMap<>();
    if (!tones.isUsual()) {
      boolean aroundDc =
          length() % 2 == 0
              && length() < Tones.MAX_FFT_SIZE
              && tones.toString().equals(Tones.aroundDc(length()).toString());
      details.put("tones", aroundDc ? ToneList.AROUND_DC : tones.toString());
    }
    if (!tones.hasLeastTransform()) {
      details.put("fft-size", Integer.toString(tones.fftSize()));
    }
    if (family.blocks() > 1) {
      details.put("blocks", Integer.toString(family.blocks()));
    }
    return details;
  }

  /** Those for a curve's name, each with a space in front. */
  String label() {
    return label(details());
  }

  /** The same for any options and their values. */
  static String label(Map<String, String> options) {
    StringBuilder label = new StringBuilder();
    options.forEach(
        (key, value) ->
            label
                .append(' ')
                .append(key)
                .append('=')
                .append(
                    value.length() > LONGEST_LABEL
                        ? value.substring(0, LONGEST_LABEL) + "..."
                        : value));
    return label.toString();
  }

  /**
   * What each resolved curve begins with. A study is known by this, so an option at its default
   * adds nothing.
   */
  JsonObject resolved(String name, @Nullable String figure) {
    JsonObject json = new JsonObject();
    json.addProperty("name", name);
    json.addProperty("figure", figure);
    json.addProperty("family", family.about().name());
    json.addProperty("m", m());
    json.addProperty("constellation", family.about().constellation());
    json.addProperty("permutations", family.about().permutations());
    if (!Lengths.isPowerOfTwo(length())) {
      json.addProperty("n", length());
    }
    if (wordsFile() != null) {
      json.addProperty("words", wordsFile());
    }
    details().forEach(json::addProperty);
    return json;
  }

  /** What a reader must know if the tones cost the family its bound. */
  public Optional<String> lostBound() {
    boolean hadNone =
        family.about().claims().pmepr() == null
            && (family instanceof ListFamily || family.about().name().equals("uncoded"));
    if (hadNone || family.keepsBound(tones)) {
      return Optional.empty();
    }
    OptionalInt blocks = family.blocksToKeepBound(tones);
    return Optional.of(
        "on these tones no bound is proved, and no claim about the peak is checked."
            + (blocks.isEmpty()
                ? ""
                : " With --blocks "
                    + blocks.getAsInt()
                    + " the family keeps its bound, and has fewer members."));
  }
}
