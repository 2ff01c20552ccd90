package dev.crest.job.study;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.crest.InputException;
import dev.crest.family.Space;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Curves whose options have been checked.
 *
 * @param resolved all that the results depend on; two studies are the same if this is
 */
public record Study(List<NamedCurve> curves, JsonObject resolved) {
  /** The study of a file, if there is one, and of the flags, which override it. */
  public static Study of(@Nullable StudyFile file, CurveOptions flags, Definitions definitions) {
    if (file != null) {
      definitions.add(file);
    }
    Map<String, NamedCurve> curves = new LinkedHashMap<>();
    Map<List<Object>, Space> spaces = new ConcurrentHashMap<>();
    for (CurveOptions entry : file == null ? List.of(flags) : file.curves()) {
      for (NamedCurve curve : entry.under(flags).curves(definitions.catalog(), spaces)) {
        NamedCurve earlier = curves.putIfAbsent(curve.name(), curve);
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
            curves.values().stream().map(c -> c.curve().family().about().name()).toList()));
    return new Study(List.copyOf(curves.values()), resolved);
  }
}
