package dev.crest.job.study;

import dev.crest.InputException;
import dev.crest.family.Catalog;
import dev.crest.family.Family;
import dev.crest.family.Space;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Peak;
import dev.crest.sweep.Curve;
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
      List.of("samples", "oversampling", "normalization", "bin-width", "check");

  static final List<String> KEYS =
      Stream.of(
              List.of("family", "m", "constellation", "permutations", "seed", "name", "figure"),
              RUN_KEYS,
              SimulatedCurve.KEYS)
          .flatMap(List::stream)
          .toList();

  /** These options, with others that override them. */
  CurveOptions under(CurveOptions overrides) {
    Map<String, Setting> merged = new HashMap<>(settings);
    merged.putAll(overrides.settings);
    return new CurveOptions(merged, overrides.place != null ? overrides.place : place);
  }

  public Setting required(String key) {
    Setting setting = settings.get(key);
    if (setting == null) {
      String flag = key.equals("m") ? "-m" : "--" + key;
      throw place == null
          ? new InputException(flag + " is required")
          : new InputException("the curve needs '" + key + "', here or as " + flag).at(place);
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

  public Family family(Catalog catalog) {
    Setting name = required("family");
    Family family = name.locate(() -> catalog.find(name.text().strip()));
    Setting constellation = or("constellation", family.about().constellation());
    String points = constellation.word().replace("-", "");
    constellation.locate(() -> catalog.find(name.word(), points, null));
    Setting permutations = or("permutations", "half");
    return permutations.locate(() -> catalog.find(name.word(), points, permutations.word()));
  }

  /** The curve at one m, which the family must take. */
  public Curve curve(Family family, int m) {
    required("m").locate(() -> family.requireBuildable(m));
    Setting samples = or("samples", "all");
    return new Curve(
        family,
        m,
        samples.word().equals("all")
            ? 0
            : samples.whole(1, 1_000_000_000_000_000L, "a whole number from 1 to 1e15, or all"),
        seed(),
        oversampling(),
        or("normalization", "code").normalization(),
        or("bin-width", "0.001").number(1e-7, 1, "a number from 1e-7 to 1"),
        or("check", "spot").oneOf("spot", "all").equals("all"));
  }

  private int oversampling() {
    Setting setting = or("oversampling", "exact");
    String allowed = "exact, or a power of two from 1 to 1024";
    if (setting.word().equals("exact")) {
      return Peak.EXACT;
    }
    long value = setting.whole(1, 1024, allowed);
    if (Long.bitCount(value) != 1) {
      throw setting.refuse(allowed);
    }
    return (int) value;
  }

  /** One curve for each m. */
  List<NamedCurve> curves(Catalog catalog, Map<List<Object>, Space> spaces) {
    Family family = family(catalog);
    Setting m = required("m");
    List<Curve> curves = m.lengths().stream().map(value -> curve(family, value)).toList();
    List<NamedCurve> named = new ArrayList<>();
    for (Curve curve : curves) {
      String name = name(family, curve.m(), details(curve), catalog);
      named.add(new NamedCurve(name, figure(), curve, m, spaces));
    }
    return named;
  }

  /** The user's name for the curve at one m. Or else the family, m, and some details. */
  String name(Family family, int m, String details, Catalog catalog) {
    if (settings.containsKey("name")) {
      return required("name").label() + (required("m").lengths().size() > 1 ? " m=" + m : "");
    }
    Family.About about = family.about();
    boolean choice =
        catalog.variants(about.name()).stream()
            .anyMatch(other -> !other.about().constellation().equals(about.constellation()));
    return about.name()
        + (choice ? " " + about.constellation() : "")
        + " m="
        + m
        + ("all".equals(about.permutations()) ? " permutations=all" : "")
        + details;
  }

  /** Whatever is not the default. */
  private static String details(Curve curve) {
    return (curve.isSampled() ? " samples=" + curve.samples() : "")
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
