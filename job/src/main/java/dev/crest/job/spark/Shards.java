package dev.crest.job.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;

/**
 * Work that falls into numbered shards, whose results add up to a sum of type S. It is sent to the
 * executors. The sum must not depend on how the shards are grouped, or on the order of the merges.
 */
public interface Shards<S> extends Serializable {
  /** Work that ends after the shortest run of shards, from the first, whose sum is enough. */
  interface Stoppable<S> extends Shards<S> {
    boolean isEnough(S sum);

    /** About how many more shards would make a sum enough; infinite if there is no telling. */
    double wanted(S sum);

    /**
     * The sum of the shards from one up to another, without the earlier one. It ends with the first
     * shard that makes the two together enough.
     */
    @Override
    S run(long from, long to, S earlier);

    @Override
    default S start(S earlier) {
      return earlier;
    }
  }

  long count();

  /** The sum of no shards. */
  S empty();

  /** Adds the shards from one up to another to a {@link #start}, which it may change. */
  S run(long from, long to, S start);

  /** It may change and return the first. */
  S merge(S sum, S more);

  /** Sums travel and are saved as bytes, which any of Spark's serializers can carry. */
  byte[] encode(S sum) throws IOException;

  S decode(byte[] bytes) throws IOException;

  /**
   * For progress: how many things, such as members, are in the sum of the first so many shards. It
   * goes by either the sum or the number alone.
   */
  long things(S sum, long shards);

  /** What later shards start from. It adds nothing to the sum, but may spare them work. */
  default S start(S earlier) {
    return empty();
  }

  /** About how long a shard takes on one core, if that is known. It sizes the first round. */
  default double seconds() {
    return Double.POSITIVE_INFINITY;
  }

  /** What the user should hear at once, from the sum so far. */
  default List<String> warnings(S sum) {
    return List.of();
  }
}
