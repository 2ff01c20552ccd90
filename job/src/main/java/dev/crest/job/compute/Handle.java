package dev.crest.job.compute;

import dev.crest.sweep.Curve;
import dev.crest.sweep.Plan;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;

/**
 * A plan on its way to the executors. Only the curve travels: each JVM builds the plan once, with
 * the star of every offset, and keeps the latest.
 */
final class PlanHandle implements Serializable {
  private static final Map<UUID, Plan> LATEST = new HashMap<>();

  private final UUID id = UUID.randomUUID();
  private final Curve curve;

  PlanHandle(Plan plan) {
    curve = plan.curve();
    keep(() -> plan);
  }

  Plan plan() {
    return keep(() -> new Plan(curve));
  }

  private Plan keep(Supplier<Plan> build) {
    synchronized (LATEST) {
      LATEST.keySet().retainAll(Set.of(id));
      return LATEST.computeIfAbsent(id, key -> build.get());
    }
  }
}
