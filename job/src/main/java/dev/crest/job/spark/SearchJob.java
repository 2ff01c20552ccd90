package dev.crest.job.spark;

import dev.crest.job.store.Checkpoints.Saved;
import dev.crest.job.store.WeightCodec;
import dev.crest.search.Sieve;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.spark.util.LongAccumulator;

/** Runs one sieve in rounds, each of which takes about as long as the time between checkpoints. */
public final class SearchJob {

  /** Keeps the work after each round. */
  public interface Saver {
    void save(Saved saved) throws IOException;
  }

  private final Cluster cluster;
  private final Sieve sieve;
  private final double roundSeconds;

  /** For the progress bar only, since a retried task may add twice. */
  private final LongAccumulator done;

  public SearchJob(Cluster cluster, Sieve sieve, double roundSeconds) {
    this.cluster = cluster;
    this.sieve = sieve;
    this.roundSeconds = roundSeconds;
    done = cluster.context().sc().longAccumulator();
  }

  /** About how many shards the tasks have done so far. */
  public long done() {
    return done.value();
  }

  /** Goes on from saved work to the last shard. The bytes are those of the tables that passed. */
  public Saved run(Saved start, Saver saver) throws IOException {
    ByteArrayOutputStream passed = new ByteArrayOutputStream();
    passed.write(start.bytes());
    Saved state = start;
    for (long size = cluster.slots(); state.shards() < Sieve.SHARDS; ) {
      long began = System.nanoTime();
      Span shards = new Span(state.shards(), Math.min(Sieve.SHARDS, state.shards() + size));
      for (byte[] tables : compute(shards)) {
        passed.write(tables);
      }
      double seconds = (System.nanoTime() - began) / 1e9;
      state = new Saved(shards.to(), state.seconds() + seconds, passed.toByteArray());
      saver.save(state);
      // The first shards may be quicker than the others, so a round grows by 16 times at most.
      size = Math.max(cluster.slots(), (long) (size * Math.min(16, roundSeconds / seconds)));
    }
    return state;
  }

  private List<byte[]> compute(Span shards) {
    Sieve sent = sieve;
    LongAccumulator count = done;
    return cluster
        .map(
            shards,
            mine -> {
              byte[] tables = WeightCodec.encode(sent.run(mine.from(), mine.to()));
              count.add(mine.size());
              return tables;
            })
        .collect();
  }
}
