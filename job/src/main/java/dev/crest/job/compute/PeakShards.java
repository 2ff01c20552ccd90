package dev.crest.job.compute;

import dev.crest.channel.PeakSample;
import dev.crest.channel.Transmitter;
import dev.crest.job.spark.Shards;
import java.nio.ByteBuffer;

/**
 * The words on which a code's largest peak is measured, each as a shard. Their sum is that peak,
 * stored as a double.
 */
record PeakShards(Handle<Transmitter> transmitter, PeakSample sample) implements Shards<Double> {
  @Override
  public long count() {
    return sample.words();
  }

  @Override
  public Double empty() {
    return 0.0;
  }

  @Override
  public Double run(long from, long to, Double start) {

    return sample.raise(start, transmitter.get(), from, to, Double.POSITIVE_INFINITY);
  }

  @Override
  public Double merge(Double sum, Double more) {
    return Math.max(sum, more);
  }

  /** A word below the peak so far needs no close look. */
  @Override
  public Double start(Double earlier) {
    return earlier;
  }

  @Override
  public byte[] encode(Double sum) {
    return ByteBuffer.allocate(Double.BYTES).putDouble(sum).array();
  }

  @Override
  public Double decode(byte[] bytes) {
    return ByteBuffer.wrap(bytes).getDouble();
  }

  @Override
  public long things(Double sum, long shards) {
    return shards;
  }

  @Override
  public double seconds() {
    return transmitter.get().stageSeconds() + 1e-7 * transmitter.get().tones().fftSize();
  }
}
