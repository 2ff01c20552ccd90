package dev.crest.family;

import dev.crest.sequence.Constellation;
import dev.crest.stats.Draws;
import java.util.Optional;

/**
 * The samples of uncoded symbols as the random bits that they are drawn from. A kernel can read
 * those without a {@link Member} being built for each, which would take as long as measuring it.
 * They are the samples of {@link Space#sample}.
 */
public record PackedSamples(Constellation constellation, long seed) {
  /** Those of a space, if its samples are plain rows of points whose bits fill an int. */
  public static Optional<PackedSamples> of(Space space, long seed) {
    return space instanceof PointSpace points
            && !points.isStaggered()
            && Integer.SIZE % points.constellation().bits() == 0
        ? Optional.of(new PackedSamples(points.constellation(), seed))
        : Optional.empty();
  }

  /** The draws whose bits, from the lowest on, are the numbers of a sample's points. */
  public Draws draws(long sample) {
    return new Draws(seed, sample);
  }
}
