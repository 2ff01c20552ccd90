package dev.crest.job;

import java.io.File;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.TaskContext;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.PluginContext;
import org.apache.spark.api.plugin.SparkPlugin;
import org.apache.spark.util.TaskCompletionListener;

/**
 * A Spark plugin that fails the first attempt at every third task after it has done its work, and
 * may hold the very first task up, so that it is run speculatively. It notes what it sees in a
 * folder. After the speculation, later stages wait for as long as that folder has a file "hold".
 */
public final class Saboteur implements SparkPlugin {
  @Override
  public DriverPlugin driverPlugin() {
    return null;
  }

  @Override
  public ExecutorPlugin executorPlugin() {
    return new ExecutorPlugin() {
      private File notes;
      private long delay;

      @Override
      public void init(PluginContext context, Map<String, String> extra) {
        notes = new File(context.conf().get("spark.saboteur.notes"));
        delay = context.conf().getLong("spark.saboteur.delay", 0);
      }

      @Override
      public void onTaskStart() {
        TaskContext task = TaskContext.get();
        boolean slow = task.stageId() == 0 && task.partitionId() == 0 && delay > 0;
        while (task.stageId() > 0
            && new File(notes, "speculated").exists()
            && new File(notes, "hold").exists()) {
          new File(notes, "held").mkdirs();
          LockSupport.parkNanos(50_000_000);
        }
        if (task.attemptNumber() > 0) {
          new File(notes, slow ? "speculated" : "retried").mkdirs();
        } else if (slow) {
          for (long end = System.currentTimeMillis() + delay;
              System.currentTimeMillis() < end && !new File(notes, "speculated").exists(); ) {
            LockSupport.parkNanos(50_000_000);
          }
        } else if (task.partitionId() % 3 == 1) {
          task.addTaskCompletionListener(
              (TaskCompletionListener)
                  context -> {
                    throw new IllegalStateException("sabotage");
                  });
        }
      }
    };
  }
}
