package dev.crest.job.study;

import dev.crest.InputException;
import dev.crest.family.Catalog;
import dev.crest.family.Family;
import dev.crest.family.Lengths;
import dev.crest.family.Space;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Peak;
import dev.crest.stats.Quantiles;
import dev.crest.sweep.Curve;
import dev.crest.sweep.Mode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The options of one or more curves, by the names that flags and study files share.
 *
 * @param place where to say that a required option is missing; null on the command line
 */
public record CurveOptions(Map<String, Setting> settings, @Nullable String place) {
  /** The keys that only a run has. */
  static final List<String> RUN_KEYS =
      List.of("samples", "oversampling", "normalization", "bin-width", "check", TailOption.KEY);

  static final List<String> KEYS =
      Stream.of(
              List.of("family", "m", "constellation", "permutations", "seed", "name", "figure"),
              List.of("n", "words", "tones", "fft-size", "blocks"),
              RUN_KEYS,
              Stages.BEFORE_THE_PEAK.stream().flatMap(stage -> stage.keys().stream()).toList(),
              SimulatedCurve.KEYS)
          .flatMap(List::stream)
          .toList();

  /** What each of these keys takes the place of, where it overrides other options. */
  private static final Map<String, List<String>> REPLACES =
      Map.of(
          "m",
          List.of("n"),
          "n",
          List.of("m"),
          "family",
          List.of("words"),
          "backoff",
          List.of("max-out-of-band"),
          "max-out-of-band",
          List.of("backoff"),
          "words",
          List.of("family", "constellation", "permutations", "m", "n"));

  /** These options, with others that override them. */
  CurveOptions under(CurveOptions overrides) {
    Map<String, Setting> merged = new HashMap<>(settings);
    overrides
        .settings
        .keySet()
        .forEach(key -> REPLACES.getOrDefault(key, List.of()).forEach(merged::remove));
    merged.putAll(overrides.settings);
    return new CurveOptions(merged, overrides.place != null ? overrides.place : place);
  }

  public boolean has(String key) {
    return settings.containsKey(key);
  }

  /** Whether a key is given, and not switched off. */
  boolean isOn(String key) {
    return has(key) && !required(key).isOff();
  }

  /** The flag of a key. */
  public static String flag(String key) {
    return (key.length() == 1 ? "-" : "--") + key;
  }

  /** The setting that gives the length, for a refusal to point to. */
  Setting length() {
    return required(
        Stream.of("n", "m", "words", "family").filter(this::has).findFirst().orElse("m"));
  }

  void refuseBoth(String key, String other) {
    if (has(key) && has(other)) {
      throw new InputException("give only one of '" + key + "' and '" + other + "'")
          .at(required(other).place());
    }
  }

  public Setting required(String key) {
    Setting setting = settings.get(key);
    if (setting == null) {
      String other = key.equals("m") ? "n" : key.equals("family") ? "words" : null;
      throw place == null
          ? new InputException(
              flag(key)
                  + " is required"
                  + (other == null ? "" : ", or " + flag(other) + " in its place"))
          : new InputException(
                  "the curve needs '"
                      + key
                      + "', here or as "
                      + flag(key)
                      + (other == null ? "" : ", or '" + other + "' in its place"))
              .at(place);
    }
    return setting;
  }

  /** Refuses the keys of another command. */
  void refuse(List<String> keys, String command) {
    for (String key : keys) {
      if (settings.containsKey(key)) {
        throw new InputException("is an option of '" + command + "' only")
            .at(required(key).place());
      }
    }
  }

  long seed() {
    return or("seed", "1")
        .whole(Long.MIN_VALUE, Long.MAX_VALUE, "a whole number of at most 64 bits");
  }

  @Nullable String figure() {
    return settings.containsKey("figure") ? required("figure").label() : null;
  }

  Setting or(String key, String fallback) {
    return settings.getOrDefault(key, new Setting(fallback, key));
  }

  /** The family or the list of words, with its blocks. */
  public Family family(Definitions definitions) {
    if (has("words")) {
      Stream.of("family", "constellation", "permutations").forEach(key -> refuseBoth("words", key));
    }
    Family family =
        has("words") ? definitions.words(required("words")) : named(definitions.catalog());
    Setting blocks = or("blocks", "1");
    int count = blocks.powerOfTwo(1, Lengths.MAX, "a power of two, such as 2");
    return blocks.locate(() -> family.withBlocks(count));
  }

  private Family named(Catalog catalog) {
    Setting name = required("family");
    Family family = name.locate(() -> catalog.find(name.text().strip()));
    Setting constellation = or("constellation", family.about().constellation());
    String points = constellation.word().replace("-", "").replaceFirst("^(pi|\u03c0)/?2", "pi2-");
    constellation.locate(() -> catalog.find(name.word(), points, null));
    Setting permutations = or("permutations", "half");
    return permutations.locate(() -> catalog.find(name.word(), points, permutations.word()));
  }

  /** The curve at one of the lengths, without its stages and its tail. */
  public Curve curve(Placement placement) {
    Setting samples = or("samples", isOn(TailOption.KEY) ? TailOption.SAMPLES : "all");
    return new Curve(
        placement.family(),
        placement.tones(),
        samples.word().equals("all")
            ? 0
            : samples.whole(1, 1_000_000_000_000_000L, "a whole number from 1 to 1e15, or all"),
        seed(),
        oversampling(),
        or("normalization", "code").normalization(),
        or("bin-width", "0.001").number(1e-7, 1, "a number from 1e-7 to 1"),
        or("check", "spot").oneOf("spot", "all").equals("all"));
  }

  int oversampling() {
    Setting setting = or("oversampling", "exact");
    return setting.word().equals("exact")
        ? Peak.EXACT
        : setting.powerOfTwo(1, 1024, "exact, or a power of two from 1 to 1024");
  }

  /** One curve for each length. */
  List<NamedCurve> curves(Definitions definitions, Map<List<Object>, Space> spaces) {
    List<Placement> placements = Placement.all(this, family(definitions));
    List<NamedCurve> named = new ArrayList<>();
    for (Placement placement : placements) {
      Stages stages = Stages.of(Stages.BEFORE_THE_PEAK, this, placement.tones());
      Curve curve = TailOption.apply(this, curve(placement).withStages(stages.list()));
      String name =
          name(
              placement,
              placements.size() > 1,
              stages.label() + details(curve),
              definitions.catalog());
      named.add(new NamedCurve(name, figure(), curve, stages, length(), spaces));
    }
    return named;
  }

  /**
   * The user's name for the curve, with its length if that is one of several. Or else the family,
   * the length and some details.
   */
  String name(Placement placement, boolean several, String details, Catalog catalog) {
    String length = " " + Lengths.label(placement.length());
    if (has("name")) {
      return required("name").label() + (several ? length : "");
    }
    String file = placement.wordsFile();
    if (file != null) {
      return TextFile.shortName(file) + placement.label() + details;
    }
    Family.About about = placement.family().about();
    boolean choice =
        catalog.variants(about.name()).stream()
            .anyMatch(other -> !other.about().constellation().equals(about.constellation()));
    return about.name()
        + (choice ? " " + about.constellation() : "")
        + length
        + ("all".equals(about.permutations()) ? " permutations=all" : "")
        + placement.label()
        + details;
  }

  /** Whatever is not the default. */
  private static String details(Curve curve) {
    return (curve.isSampled() ? " samples=" + curve.samples() : "")
        + (curve.mode() == Mode.WEIGHTED ? " tail=" + Quantiles.text(curve.tail()) : "")
        + (curve.seed() != 1 ? " seed=" + curve.seed() : "")
        + (curve.oversampling() != Peak.EXACT ? " L=" + curve.oversampling() : "")
        + (curve.normalization() == Normalization.SEQUENCE ? " normalization=sequence" : "")
        + (curve.binWidth() != 0.001
            ? " bin-width="
                + BigDecimal.valueOf(curve.binWidth()).stripTrailingZeros().toPlainString()
            : "")
        + (curve.checkAll() ? " check=all" : "");
  }
}
