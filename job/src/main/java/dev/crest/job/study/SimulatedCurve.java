package dev.crest.job.study;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.crest.channel.ChannelModel;
import dev.crest.family.Family;
import dev.crest.sequence.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The options of one curve of error rates.
 *
 * @param maxOutOfBand the dB that the amplifier's back-off is to be chosen for, or null
 * @param points the values of Eb/N0 in dB, rising
 * @param errors a point ends at so many word errors, or at {@code maxWords}
 */
public record SimulatedCurve(
    String name,
    @Nullable String figure,
    Placement placement,
    Stages stages,
    @Nullable Double maxOutOfBand,
    ChannelModel channel,
    long seed,
    List<Double> points,
    long errors,
    long maxWords)
    implements Study.AnyCurve {

  /** The keys that only a simulation has. */
  static final List<String> KEYS =
      Stream.of(
              List.of("ebn0", "errors", "max-words"),
              new AmplifierOptions().keys(),
              ChannelOptions.KEYS)
          .flatMap(List::stream)
          .toList();

  /** One curve for each length. */
  static List<SimulatedCurve> of(CurveOptions options, Definitions definitions) {
    Family family = options.family(definitions);

    long seed = options.seed();

    List<SimulatedCurve> curves = new ArrayList<>();
    List<Placement> placements = Placement.all(options, family);
    for (Placement placement : placements) {
      int m = placement.m();
      ChannelModel channel = ChannelOptions.read(options, placement.tones());
      Stages stages = Stages.of(Stages.ALL, options, placement.tones());
      String details =
          (seed != 1 ? " seed=" + seed : "")
              + stages.label()
              + Placement.label(ChannelOptions.details(channel));
      curves.add(
          new SimulatedCurve(
              options.name(placement, placements.size() > 1, details, definitions.catalog()),
              options.figure(),
              placement,
              stages,
              AmplifierOptions.limit(options),
              channel,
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

  @Override
  public JsonObject resolved() {
    JsonObject json = placement.resolved(name, figure);
    JsonArray ebn0 = new JsonArray();
    points.forEach(point -> ebn0.add(Sequence.text(point)));
    json.add("ebn0", ebn0);
    json.addProperty("errors", Long.toString(errors));
    json.addProperty("max-words", Long.toString(maxWords));
    json.asMap().putAll(stages.resolved().asMap());
    ChannelOptions.details(channel).forEach(json::addProperty);
    json.addProperty("seed", Long.toString(seed));
    return json;
  }
}
