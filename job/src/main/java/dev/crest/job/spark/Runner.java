package dev.crest.job.spark;

import dev.crest.job.console.Console;
import dev.crest.job.console.Progress;
import dev.crest.job.store.Checkpoints;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/** Takes any {@link Shards} from their last checkpoint to their end, and shows the progress. */
public final class Runner {
  /**
   * The sum of the first so many shards, and the time that they took. Work that has stopped may
   * have left out the last of them.
   */
  public record Total<S>(S sum, long shards, double seconds) {}

  private final Cluster cluster;
  private final Console console;
  private final double roundSeconds;
  private final Set<String> warned = new HashSet<>();

  /** It saves the work about once in {@code roundSeconds}. */
  public Runner(Cluster cluster, Console console, double roundSeconds) {
    this.cluster = cluster;
    this.console = console;
    this.roundSeconds = roundSeconds;
  }

  public Cluster cluster() {
    return cluster;
  }

  public Console console() {
    return console;
  }

  /** Without checkpoints it starts from the first shard, and saves nothing. */
  public <S> Total<S> run(Shards<S> shards, Progress.Work work, @Nullable Checkpoints checkpoints)
      throws IOException, InterruptedException, ExecutionException {
    Checkpoints.Saved saved =
        checkpoints == null ? null : checkpoints.load(shards.count(), console::note);
    Total<S> total =
        saved == null
            ? new Total<>(shards.empty(), 0, 0)
            : new Total<>(shards.decode(saved.bytes()), saved.shards(), saved.seconds());
    long before = shards.things(total.sum, total.shards);
    if (saved != null) {
      console.note(work.resumed(before));
    }
    if (Rounds.isOver(shards, total)) {
      return total;
    }
    try (Rounds<S> rounds = new Rounds<>(cluster, shards, total, roundSeconds);
        Progress progress =
            new Progress(console, work, before, rounds::things, cluster::shortage)) {
      while (!Rounds.isOver(shards, total)) {
        total = rounds.next(total);
        if (checkpoints != null) {
          byte[] bytes = shards.encode(total.sum);
          checkpoints.save(
              shards.count(), new Checkpoints.Saved(total.shards, total.seconds, bytes));
        }
        if (shards instanceof Shards.Stoppable) {
          double growth = 1 + Rounds.wanted(shards, total) / total.shards;
          progress.expect(Math.round(growth * shards.things(total.sum, total.shards)));
        }
        shards.warnings(total.sum).stream().filter(warned::add).forEach(progress::say);
      }
      progress.finish(shards.things(total.sum, total.shards));
    }
    return total;
  }
}
