package dev.crest.job.study;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.crest.InputException;
import dev.crest.channel.Amplifier;
import dev.crest.family.Space;
import dev.crest.job.store.InputFiles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Curves whose options have been checked.
 *
 * @param resolved all that the results depend on; two studies are the same if this is
 */
public record Study<C extends Study.AnyCurve>(List<C> curves, JsonObject resolved) {
  /** A curve of any kind. */
  public interface AnyCurve {
    String name();

    Placement placement();

    /** Every option, under the keys of a study file. */
    JsonObject resolved();
  }

  /** The study of a file, if there is one, and of the flags, which override it. */
  public static Study<NamedCurve> of(
      @Nullable StudyFile file, CurveOptions flags, Definitions definitions) {
    Map<List<Object>, Space> spaces = new ConcurrentHashMap<>();
    return of(
        file,
        flags,
        definitions,
        options -> {
          options.refuse(SimulatedCurve.KEYS, "simulate");
          return options.curves(definitions, spaces);
        });
  }

  /** The same for error rates. */
  public static Study<SimulatedCurve> ofSimulation(
      @Nullable StudyFile file, CurveOptions flags, Definitions definitions) {
    List<Setting> smoothness = new ArrayList<>();
    Study<SimulatedCurve> study =
        of(
            file,
            flags,
            definitions,
            options -> {
              options.refuse(CurveOptions.RUN_KEYS, "run");
              Map<String, Setting> given = options.settings();
              if (given.containsKey("smoothness") && !given.containsKey("backoff")) {
                smoothness.add(options.required("smoothness"));
              }
              return SimulatedCurve.of(options, definitions);
            });
    if (!smoothness.isEmpty()
        && study.curves.stream().allMatch(c -> c.stages().find(Amplifier.class).isEmpty())) {
      throw new InputException("there is no amplifier without a backoff, such as --backoff 3")
          .at(smoothness.get(0).place());
    }
    return study;
  }

  private static <C extends AnyCurve> Study<C> of(
      @Nullable StudyFile file,
      CurveOptions flags,
      Definitions definitions,
      Function<CurveOptions, List<C>> reading) {
    if (file != null) {
      definitions.add(file);
    }
    Map<String, C> curves = new LinkedHashMap<>();
    for (CurveOptions entry : file == null ? List.of(flags) : file.curves()) {
      for (C curve : reading.apply(entry.under(flags))) {
        C earlier = curves.putIfAbsent(curve.name(), curve);
        if (earlier != null && !earlier.resolved().equals(curve.resolved())) {
          throw new InputException(
                  "two curves are named '" + curve.name() + "'. Give each its own name")
              .at(String.valueOf(entry.place()));
        }
      }
    }
    JsonObject resolved = new JsonObject();
    resolved.addProperty("title", file == null ? null : file.title());
    JsonArray list = new JsonArray();
    curves.values().forEach(curve -> list.add(curve.resolved()));
    resolved.add("curves", list);
    resolved.add(
        "families",
        definitions.texts(
            curves.values().stream().map(c -> c.placement().family().about().name()).toList()));
    if (!definitions.hashes().isEmpty()) {
      resolved.add(InputFiles.KEY, definitions.hashes());
    }
    return new Study<>(List.copyOf(curves.values()), resolved);
  }
}
