package dev.crest.job.samples;

import dev.crest.sequence.Sequence;
import java.io.IOException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Samples in time, which are taken in order and once. */
interface Signal {
  /** The next samples: so many, or fewer at the end, and null after it. */
  @Nullable Sequence take(int count) throws IOException;

  /** Those of a sequence that was read whole. */
  static Signal of(Sequence all) {
    int[] taken = {0};
    return count -> {
      int from = taken[0];
      taken[0] += Math.min(count, all.length() - from);
      return from == taken[0] ? null : all.pick(IntStream.range(from, taken[0]).toArray());
    };
  }
}
