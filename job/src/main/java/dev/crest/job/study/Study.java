package dev.crest.job.study;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.crest.InputException;
import dev.crest.family.Space;
import dev.crest.job.store.InputFiles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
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

    Stages stages();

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
    return of(
        file,
        flags,
        definitions,
        options -> {
          options.refuse(CurveOptions.RUN_KEYS, "run");
          return SimulatedCurve.of(options, definitions);
        });
  }

  /** A curve that switches a stage off means to do without it, and may keep its other options. */
  private static void refuseIdleOptions(List<CurveOptions> curves) {
    for (StageOptions stage : Stages.ALL) {
      List<String> switches = stage.switches();
      Predicate<CurveOptions> isOn = options -> switches.stream().anyMatch(options::isOn);
      List<CurveOptions> notOff =
          curves.stream()
              .filter(isOn.or(options -> switches.stream().noneMatch(options::has)))
              .toList();
      stage.keys().forEach(key -> IdleOptions.refuse(notOff, key, isOn, stage.missing()));
    }
    ChannelOptions.refuseIdle(curves);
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
    List<CurveOptions> entries = file == null ? List.of(flags) : file.curves();
    for (CurveOptions entry : entries) {
      for (C curve : reading.apply(entry.under(flags))) {
        C earlier = curves.putIfAbsent(curve.name(), curve);
        if (earlier != null && !earlier.resolved().equals(curve.resolved())) {
          throw new InputException(
                  "two curves are named '" + curve.name() + "'. Give each its own name")
              .at(String.valueOf(entry.place()));
        }
      }
    }
    refuseIdleOptions(entries.stream().map(entry -> entry.under(flags)).toList());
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
