package dev.crest.job.compute;

import dev.crest.job.spark.Shards;
import dev.crest.kernel.Lanes;
import dev.crest.stats.Counts;
import dev.crest.sweep.CosetRanges;
import dev.crest.sweep.Plan;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The shards of {@link CosetRanges}. Their sum travels as its keys and values in turn. */
record RangeShards(Handle<Plan> plan) implements Shards<Counts> {
  @Override
  public long count() {
    return plan.get().shards();
  }

  @Override
  public Counts empty() {
    return new Counts();
  }

  @Override
  public Counts run(long from, long to, Counts start) {
    return new CosetRanges(plan.get()).run(from, to, start, Lanes.best());
  }

  @Override
  public Counts merge(Counts sum, Counts more) {
    for (long key : more.keys()) {
      sum.raise(key, more.get(key));
    }
    return sum;
  }

  @Override
  public byte[] encode(Counts sum) {
    long[] keys = sum.keys();
    ByteBuffer out = ByteBuffer.allocate(2 * Long.BYTES * keys.length);
    Arrays.stream(keys).forEach(key -> out.putLong(key).putLong(sum.get(key)));
    return out.array();
  }

  @Override
  public Counts decode(byte[] bytes) {
    Counts sum = empty();
    for (ByteBuffer in = ByteBuffer.wrap(bytes); in.hasRemaining(); ) {
      sum.raise(in.getLong(), in.getLong());
    }
    return sum;
  }

  @Override
  public long things(Counts sum, long shards) {
    return shards == count()
        ? plan.get().members()
        : (long) ((double) shards / count() * plan.get().members());
  }

  @Override
  public double seconds() {
    return plan.get().shardSeconds();
  }
}
