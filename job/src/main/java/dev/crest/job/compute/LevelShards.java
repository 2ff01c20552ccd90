package dev.crest.job.compute;

import dev.crest.channel.Amplifier;
import dev.crest.channel.LevelSample;
import dev.crest.channel.LevelSample.Energies;
import dev.crest.channel.Transmitter;
import dev.crest.job.spark.Shards;
import java.nio.ByteBuffer;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The words on which a transmitter's levels are measured, each as a shard. A sum of doubles depends
 * on its order, so the energies of each word are kept by its number, and added up only at the end.
 * They are stored as an int and four doubles.
 *
 * @param trial an amplifier to try in place of the transmitter's own, or null
 */
record LevelShards(Handle<Transmitter> transmitter, LevelSample sample, @Nullable Amplifier trial)
    implements Shards<NavigableMap<Integer, Energies>> {
  private static final int BYTES = Integer.BYTES + 4 * Double.BYTES;

  @Override
  public long count() {
    return sample.words();
  }

  @Override
  public NavigableMap<Integer, Energies> empty() {
    return new TreeMap<>();
  }

  @Override
  public NavigableMap<Integer, Energies> run(
      long from, long to, NavigableMap<Integer, Energies> start) {
    IntFunction<Energies> measurer =
        sample.measurer(trial == null ? transmitter.get() : transmitter.get().with(trial));
    for (int number = (int) from; number < to; number++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("interrupted before word " + number);
      }
      start.put(number, measurer.apply(number));
    }
    return start;
  }

  @Override
  public NavigableMap<Integer, Energies> merge(
      NavigableMap<Integer, Energies> sum, NavigableMap<Integer, Energies> more) {
    sum.putAll(more);
    return sum;
  }

  @Override
  public byte[] encode(NavigableMap<Integer, Energies> sum) {
    ByteBuffer out = ByteBuffer.allocate(BYTES * sum.size());
    sum.forEach(
        (number, word) ->
            out.putInt(number)
                .putDouble(word.word())
                .putDouble(word.correlation())
                .putDouble(word.inBand())
                .putDouble(word.outside()));
    return out.array();
  }

  @Override
  public NavigableMap<Integer, Energies> decode(byte[] bytes) {
    NavigableMap<Integer, Energies> sum = empty();
    for (ByteBuffer in = ByteBuffer.wrap(bytes); in.hasRemaining(); ) {
      sum.put(
          in.getInt(),
          new Energies(in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble()));
    }
    return sum;
  }

  @Override
  public long things(NavigableMap<Integer, Energies> sum, long shards) {
    return sum.size();
  }

  @Override
  public double seconds() {
    return transmitter.get().stageSeconds() + 1e-7 * transmitter.get().tones().fftSize();
  }
}
