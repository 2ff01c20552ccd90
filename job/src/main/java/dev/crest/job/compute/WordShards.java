package dev.crest.job.compute;

import dev.crest.channel.Errors;
import dev.crest.channel.OperatingPoint;
import dev.crest.channel.Transmitter;
import dev.crest.channel.Trials;
import dev.crest.job.spark.Shards;
import java.nio.ByteBuffer;

/**
 * The words of one point, each as a shard, up to so many word errors. Their sum is stored as the
 * four longs of {@link Errors}.
 */
record WordShards(Handle<Transmitter> transmitter, OperatingPoint point, long count, long errors)
    implements Shards.Stoppable<Errors> {

  @Override
  public boolean isEnough(Errors sum) {
    return sum.wordErrors() >= errors;
  }

  @Override
  public double wanted(Errors sum) {
    return sum.wordErrors() == 0
        ? Double.POSITIVE_INFINITY
        : (double) (errors - sum.wordErrors()) / sum.wordErrors() * sum.words();
  }

  @Override
  public Errors empty() {
    return Errors.NONE;
  }

  @Override
  public Errors run(long from, long to, Errors earlier) {
    return new Trials(transmitter.get(), point).run(from, to, errors - earlier.wordErrors());
  }

  @Override
  public Errors merge(Errors sum, Errors more) {
    return sum.plus(more);
  }

  @Override
  public byte[] encode(Errors sum) {
    return ByteBuffer.allocate(4 * Long.BYTES)
        .putLong(sum.words())
        .putLong(sum.wordErrors())
        .putLong(sum.bitErrors())
        .putLong(sum.squares())
        .array();
  }

  @Override
  public Errors decode(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    return new Errors(in.getLong(), in.getLong(), in.getLong(), in.getLong());
  }

  @Override
  public long things(Errors sum, long shards) {
    return sum.words();
  }

  /** In noise that causes errors, the work of a word grows about sixfold with each m. */
  @Override
  public double seconds() {
    return transmitter.get().stageSeconds()
        + 3e-6 * Math.pow(6, Math.max(0, transmitter.get().code().space().m() - 4));
  }
}
