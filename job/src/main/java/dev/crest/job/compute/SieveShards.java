package dev.crest.job.compute;

import dev.crest.job.spark.Shards;
import dev.crest.offset.Window.Place;
import dev.crest.search.Sieve;
import dev.crest.search.WeightTable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * The shards of a sieve, whose sum is the tables that passed. Each is stored as a byte for its
 * width, a byte for its place, a long for its code and a double for its bound.
 */
record SieveShards(Sieve sieve) implements Shards<List<WeightTable>> {
  private static final int BYTES = 2 + Long.BYTES + Double.BYTES;

  /** By their numbers in a checkpoint. */
  private static final List<Place> PLACES = List.of(Place.FIRST, Place.INNER, Place.LAST);

  @Override
  public long count() {
    return Sieve.SHARDS;
  }

  @Override
  public List<WeightTable> empty() {
    return new ArrayList<>();
  }

  @Override
  public List<WeightTable> run(long from, long to, List<WeightTable> start) {
    return merge(start, sieve.run(from, to));
  }

  @Override
  public List<WeightTable> merge(List<WeightTable> sum, List<WeightTable> more) {
    sum.addAll(more);
    return sum;
  }

  @Override
  public byte[] encode(List<WeightTable> tables) {
    ByteBuffer out = ByteBuffer.allocate(BYTES * tables.size());
    for (WeightTable table : tables) {
      out.put((byte) table.width()).put((byte) PLACES.indexOf(table.place()));
      out.putLong(table.code()).putDouble(table.bound());
    }
    return out.array();
  }

  @Override
  public List<WeightTable> decode(byte[] bytes) {
    List<WeightTable> tables = empty();
    for (ByteBuffer in = ByteBuffer.wrap(bytes); in.hasRemaining(); ) {
      tables.add(new WeightTable(in.get(), PLACES.get(in.get()), in.getLong(), in.getDouble()));
    }
    return tables;
  }

  @Override
  public long things(List<WeightTable> sum, long shards) {
    return sieve.tables() * shards / Sieve.SHARDS;
  }
}
