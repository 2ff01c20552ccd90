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
record GaussianNoise(double variance) implements Channel {
  @Override
  public Sequence carry(Sequence band, Draws draws) {
    ZigguratSampler noise = ZigguratSampler.NormalizedGaussian.of(draws::bits);
    double deviation = Math.sqrt(variance / 2);
    return Symbolwise.plus(band, () -> deviation * noise.sample());
  }
}
