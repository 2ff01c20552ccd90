package dev.crest.job.study;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.crest.channel.Amplifier;
import dev.crest.family.Catalog;
import dev.crest.family.Family;
import dev.crest.sequence.Sequence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The options of one curve of error rates.
 *
 * @param points the values of Eb/N0 in dB, rising
 * @param errors a point ends at so many word errors, or at {@code maxWords}
 */
public record SimulatedCurve(
    String name,
    @Nullable String figure,
    Family family,
    int m,
    @Nullable Amplifier amplifier,
    long seed,
    List<Double> points,
    long errors,
    long maxWords)
    implements Study.AnyCurve {

  /** The keys that only a simulation has. */
  static final List<String> KEYS = List.of("ebn0", "errors", "max-words", "backoff", "smoothness");

  /** One curve for each m. */
  static List<SimulatedCurve> of(CurveOptions options, Catalog catalog) {
    Family family = options.family(catalog);
    Amplifier amplifier = amplifier(options);
    long seed = options.seed();
    String details =
        (seed != 1 ? " seed=" + seed : "")
            + (amplifier == null
                ? ""
                : " backoff=%s p=%s"
                    .formatted(
                        Sequence.text(amplifier.backoff()), Sequence.text(amplifier.smoothness())));
    List<SimulatedCurve> curves = new ArrayList<>();
    Setting lengths = options.required("m");
    for (int m : lengths.lengths()) {
      lengths.locate(() -> family.requireBuildable(m));
      curves.add(
          new SimulatedCurve(
              options.name(family, m, details, catalog),
              options.figure(),
              family,
              m,
              amplifier,
              seed,
              Decibels.of(options.or("ebn0", "0..10")),
              count(options.or("errors", "300")),
              count(options.or("max-words", m <= 5 ? "1e6" : m <= 7 ? "1e5" : "1e4"))));
    }
    return curves;
  }

  private static long count(Setting setting) {
    return setting.whole(1, 1_000_000_000_000_000L, "a whole number from 1 to 1e15");
  }

  private static @Nullable Amplifier amplifier(CurveOptions options) {
    double smoothness =
        options.or("smoothness", "3").number(0.1, 1000, "a number from 0.1 to 1000");
    Setting backoff = options.or("backoff", "none");
    return backoff.word().equals("none")
        ? null
        : new Amplifier(
            backoff.number(-30, 100, "one number of dB from -30 to 100, or none"), smoothness);
  }

  @Override
  public JsonObject resolved() {
    JsonObject json = Study.identity(name, figure, family, m);
    JsonArray ebn0 = new JsonArray();
    points.forEach(point -> ebn0.add(Sequence.text(point)));
    json.add("ebn0", ebn0);
    json.addProperty("errors", Long.toString(errors));
    json.addProperty("max-words", Long.toString(maxWords));
    json.addProperty("backoff", amplifier == null ? "none" : Sequence.text(amplifier.backoff()));
    json.addProperty(
        "smoothness", amplifier == null ? null : Sequence.text(amplifier.smoothness()));
    json.addProperty("seed", Long.toString(seed));
    return json;
  }
}
