package dev.crest.job.spark;

import dev.crest.job.store.Checkpoints.State;
import dev.crest.job.store.Daemons;
import dev.crest.job.store.TallyCodec;
import dev.crest.kernel.Lanes;
import dev.crest.stats.Tally;
import dev.crest.sweep.Plan;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.util.LongAccumulator;

/**
 * Computes one curve in rounds. A round is a Spark job over the next range of shards, sized to take
 * about as long as the time between checkpoints. Two are under way at once, so that the cores stay
 * busy while one ends. The driver holds one tally, however many members there are.
 */
public final class CurveJob {
  private static final int ROUNDS_AT_ONCE = 2;

  /** The driver merges this many tallies itself. More are merged on the executors first. */
  private static final int MERGED_AT_ONCE = 16;

  /** Keeps the state after each round. */
  public interface Saver {
    void save(State state) throws IOException;
  }

  private record Round(Span shards, Future<Tally> tally) {}

  private final Cluster cluster;
  private final Plan plan;
  private final PlanHandle handle;
  private final double roundSeconds;

  /** For the progress bar only, since a retried task may add twice. */
  private final LongAccumulator counted;

  public CurveJob(Cluster cluster, Plan plan, double roundSeconds) {
    this.cluster = cluster;
    this.plan = plan;
    this.roundSeconds = roundSeconds;
    handle = new PlanHandle(plan);
    counted = cluster.context().sc().longAccumulator();
  }

  /** About how many members the tasks have counted so far. */
  public long counted() {
    return counted.value();
  }

  /** Goes on from a state to the last shard. */
  public State run(State start, Saver saver)
      throws IOException, InterruptedException, ExecutionException {
    ExecutorService submitter =
        Executors.newFixedThreadPool(ROUNDS_AT_ONCE, Daemons.named("crest-round"));
    try {
      long began = System.nanoTime();
      Deque<Round> rounds = new ArrayDeque<>();
      State state = start;
      long next = start.shards();
      // The first guess is cautious, because scalar code is several times slower than the estimate.
      double shardsPerSecond = cluster.slots() / plan.shardSeconds() / 4;
      while (state.shards() < plan.shards()) {
        while (rounds.size() < ROUNDS_AT_ONCE && next < plan.shards()) {
          long size = Math.max(cluster.slots(), (long) (shardsPerSecond * roundSeconds));
          Span shards = new Span(next, next + Math.min(size, plan.shards() - next));
          byte[] witnesses = TallyCodec.encode(state.tally().successor());
          rounds.add(new Round(shards, submitter.submit(() -> compute(shards, witnesses))));
          next = shards.to();
        }
        Round round = rounds.remove();
        Tally tally = state.tally().merge(round.tally.get());
        State before = state;
        state =
            new State(
                round.shards.to(), start.seconds() + (System.nanoTime() - began) / 1e9, tally);
        saver.save(state);
        // Both rounds may end together, so one quick round is not believed in full.
        double latest = round.shards.size() / (state.seconds() - before.seconds());
        double overall = (state.shards() - start.shards()) / (state.seconds() - start.seconds());
        shardsPerSecond = Math.min(latest, 2 * overall);
      }
      return state;
    } finally {
      submitter.shutdownNow();
    }
  }

  private Tally compute(Span shards, byte[] witnesses) throws IOException {
    PlanHandle planned = handle;
    LongAccumulator members = counted;
    JavaRDD<byte[]> tallies =
        cluster.map(
            shards,
            mine -> {
              Tally tally =
                  planned
                      .plan()
                      .run(mine.from(), mine.to(), TallyCodec.decode(witnesses), Lanes.best());
              members.add(tally.members());
              return TallyCodec.encode(tally);
            });
    if (tallies.getNumPartitions() <= MERGED_AT_ONCE) {
      Tally sum = new Tally();
      for (byte[] tally : tallies.collect()) {
        sum.merge(TallyCodec.decode(tally));
      }
      return sum;
    }
    return TallyCodec.decode(
        tallies.treeReduce(
            (a, b) -> TallyCodec.encode(TallyCodec.decode(a).merge(TallyCodec.decode(b)))));
  }
}
