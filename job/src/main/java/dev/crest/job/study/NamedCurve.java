package dev.crest.job.study;

import com.google.gson.JsonObject;
import dev.crest.family.Family;
import dev.crest.sequence.Peak;
import dev.crest.sweep.Curve;
import dev.crest.sweep.Plan;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A curve of a study.
 *
 * @param figure the title of the figure that it is drawn in, or null for the study's one figure
 */
public record NamedCurve(String name, @Nullable String figure, Plan plan) {
  public Curve curve() {
    return plan.curve();
  }

  public static String oversampling(Curve curve) {
    return curve.oversampling() == Peak.EXACT ? "exact" : Integer.toString(curve.oversampling());
  }

  public static String normalization(Curve curve) {
    return curve.ownPower() ? "sequence" : "code";
  }

  /** Every option, under the keys of a study file. */
  JsonObject resolved() {
    Curve curve = curve();
    Family.About family = curve.family().about();
    JsonObject json = new JsonObject();
    json.addProperty("name", name);
    json.addProperty("figure", figure);
    json.addProperty("family", family.name());
    json.addProperty("m", curve.m());
    json.addProperty("constellation", family.constellation());
    json.addProperty("permutations", family.permutations());
    json.addProperty("samples", curve.isSampled() ? Long.toString(curve.samples()) : "all");
    json.addProperty("seed", Long.toString(curve.seed()));
    json.addProperty("oversampling", oversampling(curve));
    json.addProperty("normalization", normalization(curve));
    json.addProperty(
        "bin-width", BigDecimal.valueOf(curve.binWidth()).stripTrailingZeros().toPlainString());
    json.addProperty("check", curve.checkAll() ? "all" : "spot");
    return json;
  }
}
