package dev.crest.job.study;

import com.google.gson.JsonObject;
import dev.crest.family.Sizes;
import dev.crest.family.Space;
import dev.crest.sequence.Peak;
import dev.crest.stats.Quantiles;
import dev.crest.sweep.Curve;
import dev.crest.sweep.Mode;
import dev.crest.sweep.Plan;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A curve of a study. It is planned when that is first needed. */
public final class NamedCurve implements Study.AnyCurve {
  private final String name;
  private final @Nullable String figure;
  private final Curve curve;
  private final Stages stages;

  /** Where a refusal points to. */
  private final Setting length;

  /** Those of the whole study, by family and length, since one can take seconds to build. */
  private final Map<List<Object>, Space> spaces;

  private @Nullable Plan plan;

  NamedCurve(
      String name,
      @Nullable String figure,
      Curve curve,
      Stages stages,
      Setting length,
      Map<List<Object>, Space> spaces) {
    this.spaces = spaces;
    this.name = name;
    this.figure = figure;
    this.curve = curve;
    this.stages = stages;
    this.length = length;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Placement placement() {
    return new Placement(curve.family(), curve.tones());
  }

  @Override
  public Stages stages() {
    return stages;
  }

  /** The title of the figure that it is drawn in, or null for the study's one figure. */
  public @Nullable String figure() {
    return figure;
  }

  public Curve curve() {
    return curve;
  }

  /**
   * Refuses what planning would, in a fraction of the time. Returns at least the number of members,
   * and that number itself if it is above a limit.
   */
  public long check(long limit) {
    BigInteger exactAbove = curve.isSampled() ? null : BigInteger.valueOf(limit);
    BigInteger size = Sizes.atMost(curve.family(), curve.length(), exactAbove);
    return length.locate(() -> Plan.members(curve, size));
  }

  public synchronized Plan plan() {
    if (plan == null) {
      Space space = spaces.computeIfAbsent(placement().spaceKey(), key -> curve.space());
      plan = length.locate(() -> new Plan(curve, space));
    }
    return plan;
  }

  public static String oversampling(Curve curve) {
    return curve.oversampling() == Peak.EXACT ? "exact" : Integer.toString(curve.oversampling());
  }

  @Override
  public JsonObject resolved() {
    JsonObject json = placement().resolved(name, figure);
    json.addProperty("samples", curve.isSampled() ? Long.toString(curve.samples()) : "all");
    json.addProperty("seed", Long.toString(curve.seed()));
    json.addProperty("oversampling", oversampling(curve));
    json.addProperty("normalization", curve.normalization().label());
    json.addProperty(
        "bin-width", BigDecimal.valueOf(curve.binWidth()).stripTrailingZeros().toPlainString());
    json.addProperty("check", curve.checkAll() ? "all" : "spot");
    if (curve.mode() == Mode.WEIGHTED) {
      json.addProperty(TailOption.KEY, Quantiles.text(curve.tail()));
    }
    json.asMap().putAll(stages.resolved().asMap());
    return json;
  }
}
