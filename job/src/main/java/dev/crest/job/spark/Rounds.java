package dev.crest.job.spark;

import dev.crest.job.spark.Runner.Total;
import dev.crest.job.store.Daemons;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.util.LongAccumulator;

/**
 * Computes shards in rounds. A round is a Spark job over the next range of them, sized to take
 * about as long as the time between checkpoints. Two are under way at once, so that the cores stay
 * busy while one ends.
 *
 * <p>Work that may stop early has one round at a time, at most twice as large as the last. Its
 * tasks return each shard's sum, so the driver can stop at the very shard at which the rule is
 * first met.
 */
final class Rounds<S> implements AutoCloseable {
  /** The driver merges this many sums itself. More are merged on the executors first. */
  private static final int MERGED_AT_ONCE = 16;

  private static final int TASKS_PER_SLOT = 8;

  /** The first shards may be quicker than the others, so a round grows by so much at most. */
  private static final int GROWTH = 16;

  private record Round(Span span, Future<List<byte[]>> sums) {}

  private final Cluster cluster;
  private final Shards<S> shards;
  private final boolean stoppable;
  private final Total<S> first;
  private final double roundSeconds;
  private final long began;
  private final Deque<Round> running = new ArrayDeque<>();
  private final ExecutorService submitter =
      Executors.newCachedThreadPool(Daemons.named("crest-round"));

  /** For progress only, since a retried task may add twice. */
  private final LongAccumulator things;

  /** How many shards the next round should have. */
  private double size;

  Rounds(Cluster cluster, Shards<S> shards, Total<S> first, double roundSeconds) {
    this.cluster = cluster;
    this.shards = shards;
    this.first = first;
    this.roundSeconds = roundSeconds;
    stoppable = shards instanceof Shards.Stoppable;
    things = cluster.counter();
    // The first guess is cautious, because scalar code is several times slower than the estimate.
    size = stoppable ? 0 : cluster.slots() * roundSeconds / shards.seconds() / 4;
    began = System.nanoTime();
  }

  static <S> boolean isOver(Shards<S> shards, Total<S> total) {
    return total.shards() == shards.count()
        || (shards instanceof Shards.Stoppable<S> rule && rule.isEnough(total.sum()));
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
      Span span = new Span(from, from + length);
      byte[] start = shards.encode(shards.start(before.sum()));
      running.add(new Round(span, submitter.submit(() -> compute(span, start))));
      from = span.to();
    }
    Round round = running.remove();
    List<byte[]> sums = round.sums.get();
    double seconds = first.seconds() + (System.nanoTime() - began) / 1e9;
    Total<S> total = before;
    for (int k = 0; k < sums.size() && !(stoppable && isOver(shards, total)); k++) {
      S sum = shards.merge(total.sum(), shards.decode(sums.get(k)));
      total = new Total<>(sum, stoppable ? total.shards() + 1 : round.span.to(), seconds);
    }
    // Two rounds may end together, so one quick round is not believed in full.
    double latest = round.span.size() / (seconds - before.seconds());
    double overall = (total.shards() - first.shards()) / (seconds - first.seconds());
    double most = (double) round.span.size() * (stoppable ? 2 : GROWTH);
    size = Math.min(most, Math.min(latest, 2 * overall) * roundSeconds);
    return total;
  }

  private List<byte[]> compute(Span span, byte[] start) {
    // These copies keep the driver's own fields out of the tasks.
    Shards<S> work = shards;
    LongAccumulator counter = things;
    boolean singly = stoppable;
    int tasks = (int) Math.min(span.size(), (long) TASKS_PER_SLOT * cluster.slots());
    JavaRDD<byte[]> sums =
        cluster
            .split(span, tasks)
            .flatMap(
                mine -> {
                  List<byte[]> results = new ArrayList<>();
                  long step = singly ? 1 : mine.size();
                  for (long shard = mine.from(); shard < mine.to(); shard += step) {
                    S sum = work.run(shard, shard + step, work.decode(start));
                    counter.add(work.things(sum, step));
                    results.add(work.encode(sum));
                  }
                  return results.iterator();
                });
    return singly || tasks <= MERGED_AT_ONCE
        ? sums.collect()
        : List.of(
            sums.treeReduce((a, b) -> work.encode(work.merge(work.decode(a), work.decode(b)))));
  }

  @Override
  public void close() {
    submitter.shutdownNow();
  }
}
