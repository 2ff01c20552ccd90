package dev.crest.job.spark;

import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorAdded;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.jspecify.annotations.Nullable;

/**
 * Notices executors that die before they join, which a standalone master replaces without end.
 * Spark makes this listener itself, so that it hears of the very first.
 */
public final class ExecutorWatch extends SparkListener {
  /** It gives up after so many deaths over so long, during which no executor has been alive. */
  private static final int DEATHS = 10;

  private static final Duration PATIENCE = Duration.ofSeconds(30);

  /** That of this JVM's latest context. */
  static volatile @Nullable ExecutorWatch latest;

  /** Called at each death from then on. */
  volatile Runnable giveUp = () -> {};

  private final Set<String> alive = new HashSet<>();
  private @Nullable String reason;
  private int deaths;
  private long firstDeath;

  @SuppressWarnings("StaticAssignmentInConstructor") // Spark keeps the instance to itself
  public ExecutorWatch() {
    latest = this;
  }

  @Override
  public synchronized void onExecutorAdded(SparkListenerExecutorAdded added) {
    alive.add(added.executorId());
    deaths = 0;
  }

  @Override
  public synchronized void onExecutorRemoved(SparkListenerExecutorRemoved removed) {
    reason = removed.reason();
    if (!alive.remove(removed.executorId()) && alive.isEmpty()) {
      firstDeath = deaths == 0 ? removed.time() : firstDeath;
      deaths++;
      if (deaths >= DEATHS && removed.time() - firstDeath >= PATIENCE.toMillis()) {
        giveUp.run();
      }
    }
  }

  /** Spark's reason for the loss of the last executor, if none is left. */
  synchronized Optional<String> lastLoss() {
    return Optional.ofNullable(alive.isEmpty() ? reason : null);
  }

  /** Whether there is no executor, and none is dying either. */
  synchronized boolean isWaiting() {
    return alive.isEmpty() && deaths == 0;
  }
}
