package dev.crest.job;

import dev.crest.family.CosetSpace;
import dev.crest.sequence.Normalization;
import dev.crest.sweep.Curve;
import dev.crest.sweep.Plan;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Map;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.PluginContext;
import org.apache.spark.api.plugin.SparkPlugin;

/**
 * A plugin for a local Spark that makes the tasks' plan wrong. With spark.fault = bound its bounds
 * are 2.3, and with kernel it measures on a coarser grid than the curve's.
 */
public final class Faults implements SparkPlugin {
  @Override
  public DriverPlugin driverPlugin() {
    return null;
  }

  @Override
  public ExecutorPlugin executorPlugin() {
    return new ExecutorPlugin() {
      private String fault;

      @Override
      public void init(PluginContext context, Map<String, String> extra) {
        fault = context.conf().get("spark.fault");
      }

      @Override
      public void onTaskStart() {
        try {
          Map<?, ?> plans =
              (Map<?, ?>) field(Class.forName("dev.crest.job.compute.Handle"), "LATEST").get(null);
          spoil((Plan) plans.values().iterator().next(), fault);
        } catch (ReflectiveOperationException e) {
          throw new LinkageError(e.getMessage(), e);
        }
      }
    };
  }

  private static void spoil(Plan plan, String fault) throws ReflectiveOperationException {
    CosetSpace space = (CosetSpace) plan.space();
    if (fault.equals("bound")) {
      Object stars = field(space.bounds().getClass(), "stars").get(space.bounds());
      Arrays.fill((double[]) stars, 2.3 * space.meanEnergy());
    } else {
      Curve c = plan.curve();
      Curve coarse =
          new Curve(c.family(), c.m(), c.samples(), c.seed(), 2, Normalization.CODE, 0.1, false);
      Field sweep = field(Plan.class, "sweep");
      sweep.set(plan, sweep.get(new Plan(coarse, space)));
    }
  }

  private static Field field(Class<?> type, String name) throws NoSuchFieldException {
    Field field = type.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }
}
