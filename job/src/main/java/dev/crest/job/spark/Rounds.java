package dev.crest.job.spark;

import dev.crest.job.spark.Runner.Total;
import dev.crest.job.store.Daemons;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.util.LongAccumulator;

/**
 * Computes shards in rounds. A round is a Spark job over the next range of them, sized by a {@link
 * RoundPace}. Two are under way at once, so that the cores stay busy while one ends.
 *
 * <p>Work that may stop early has one round at a time, not much larger than it seems to need. The
 * driver adds the tasks' sums in order. The task that makes the total enough is run again from the
 * total before it, and so ends at the very shard at which the rule is first met.
 */
final class Rounds<S> implements AutoCloseable {
  /** The driver merges this many sums itself. More are merged on the executors first. */
  private static final int MERGED_AT_ONCE = 16;

  private static final int TASKS_PER_SLOT = 8;

  /** Work that may stop gets this much more than it seems to need, which mostly spares a round. */
  private static final double MARGIN = 1.2;

  /** A much shorter round is mostly Spark's own work. */
  private static final double BRIEF_SECONDS = 0.05;

  private record Round(Span span, Future<List<byte[]>> sums) {}

  private final Cluster cluster;
  private final Shards<S> shards;
  private final boolean stoppable;
  private final Total<S> first;
  private final RoundPace pace;
  private final long began;
  private final Deque<Round> running = new ArrayDeque<>();
  private final ExecutorService submitter =
      Executors.newCachedThreadPool(Daemons.named("crest-round"));

  /** For progress only, since a retried task may add twice. */
  private final LongAccumulator things;

  /** The time that the tasks have taken, and how much of that the pace has heard of. */
  private final LongAccumulator taskNanos;

  private long pacedNanos;

  /** How many shards the next round should have. */
  private double size;

  /** The time of the last round over its shards. */
  private double shardSeconds;

  Rounds(Cluster cluster, Shards<S> shards, Total<S> first, double roundSeconds) {
    this.cluster = cluster;
    this.shards = shards;
    this.first = first;
    pace = new RoundPace(roundSeconds);
    stoppable = shards instanceof Shards.Stoppable;
    things = cluster.counter();
    taskNanos = cluster.counter();
    // The first guess is cautious, because scalar code is several times slower than the estimate.
    double seconds = stoppable ? Math.min(BRIEF_SECONDS, roundSeconds) : roundSeconds;
    size = cluster.slots() * seconds / shards.seconds() / 4;
    began = System.nanoTime();
  }

  static <S> boolean isOver(Shards<S> shards, Total<S> total) {
    return total.shards() == shards.count()
        || (shards instanceof Shards.Stoppable<S> rule && rule.isEnough(total.sum()));
  }

  /** About how many shards are left. */
  static <S> double wanted(Shards<S> shards, Total<S> total) {
    double left = (double) (shards.count() - total.shards());
    return shards instanceof Shards.Stoppable<S> rule
        ? Math.min(left, rule.wanted(total.sum()))
        : left;
  }

  /** About how many things the tasks have gone through. */
  long things() {
    return things.value();
  }

  /** Adds the next round to the total that the last call returned. */
  Total<S> next(Total<S> before) throws IOException, InterruptedException, ExecutionException {
    long from = running.isEmpty() ? before.shards() : running.getLast().span.to();
    while (running.size() < (stoppable ? 1 : 2) && from < shards.count()) {
      long length = Math.min(Math.max(cluster.slots(), (long) size), shards.count() - from);
      // Each task of a brief round costs more than waiting for the slowest does.
      boolean brief = stoppable && length * shardSeconds < 10 * BRIEF_SECONDS;
      int tasks = (int) Math.min(length, (long) (brief ? 1 : TASKS_PER_SLOT) * cluster.slots());
      running.add(submit(new Span(from, from + length), tasks, before.sum()));
      from += length;
    }
    Round round = running.remove();
    Total<S> total =
        shards instanceof Shards.Stoppable<S> rule
            ? addUntil(rule, round, before)
            : add(round, before);
    double elapsed = total.seconds() - before.seconds();
    long nanos = taskNanos.value() - pacedNanos;
    pacedNanos += nanos;
    size =
        Math.min(
            pace.after(round.span.size(), elapsed, nanos / 1e9 / cluster.slots()),
            MARGIN * wanted(shards, total));
    shardSeconds = elapsed / round.span.size();
    return total;
  }

  private Total<S> add(Round round, Total<S> before)
      throws IOException, InterruptedException, ExecutionException {
    List<byte[]> sums = round.sums.get();
    double seconds = seconds();
    S sum = before.sum();
    for (byte[] more : sums) {
      sum = shards.merge(sum, shards.decode(more));
    }
    return new Total<>(sum, round.span.to(), seconds);
  }

  /** Only the first task started from the true total, so only it can have stopped rightly. */
  private Total<S> addUntil(Shards.Stoppable<S> rule, Round round, Total<S> before)
      throws IOException, InterruptedException, ExecutionException {
    List<byte[]> sums = round.sums.get();
    double seconds = seconds();
    Total<S> total = before;
    for (int k = 0; k < sums.size() && !rule.isEnough(total.sum()); k++) {
      Span span = round.span.part(k, sums.size());
      S copy = shards.decode(shards.encode(total.sum()));
      S sum = shards.merge(copy, shards.decode(sums.get(k)));
      if (k > 0 && rule.isEnough(sum)) {
        return add(submit(span, 1, total.sum()), total);
      }
      total = new Total<>(sum, span.to(), seconds);
    }
    return total;
  }

  private double seconds() {
    return first.seconds() + (System.nanoTime() - began) / 1e9;
  }

  private Round submit(Span span, int tasks, S earlier) throws IOException {
    byte[] start = shards.encode(shards.start(earlier));
    return new Round(span, submitter.submit(() -> compute(span, tasks, start)));
  }

  private List<byte[]> compute(Span span, int tasks, byte[] start) {
    // These copies keep the driver's own fields out of the tasks.
    Shards<S> work = shards;
    LongAccumulator counter = things;
    LongAccumulator timer = taskNanos;
    return cluster.run(
        span,
        tasks,
        parts -> {
          JavaRDD<byte[]> sums =
              parts.map(
                  mine -> {
                    long begun = System.nanoTime();
                    S sum = work.run(mine.from(), mine.to(), work.decode(start));
                    timer.add(System.nanoTime() - begun);
                    // A shard may hold a fraction of a thing. Counted this way, the fractions add
                    // up.
                    counter.add(
                        work.things(sum, mine.to()) - work.things(work.empty(), mine.from()));
                    return work.encode(sum);
                  });
          return stoppable || tasks <= MERGED_AT_ONCE
              ? sums.collect()
              : List.of(
                  sums.treeReduce(
                      (a, b) -> work.encode(work.merge(work.decode(a), work.decode(b)))));
        });
  }

  @Override
  public void close() {
    submitter.shutdownNow();
  }
}
