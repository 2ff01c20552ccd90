package dev.crest.channel;

import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import dev.crest.stats.Draws;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The channel that adds independent complex Gaussian noise to each tone.
 *
 * @param variance N0, of which each part of a symbol gets half
 */
public record GaussianNoise(double variance) implements Channel {
  @Override
  public Arrival carry(Sequence band, Draws draws) {
    return new Arrival(addedTo(band, draws), null);
  }

  /** A sequence with this noise on each of its values. */
  Sequence addedTo(Sequence values, Draws draws) {
    ZigguratSampler noise = ZigguratSampler.NormalizedGaussian.of(draws::bits);
    double deviation = Math.sqrt(variance / 2);
    return Symbolwise.plus(values, () -> deviation * noise.sample());
  }
}
