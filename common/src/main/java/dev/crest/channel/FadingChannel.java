package dev.crest.channel;

import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import dev.crest.stats.Draws;
import java.util.function.UnaryOperator;

/**
 * The channel that multiplies each tone by a random gain, and then adds noise.
 *
 * @param gains gives those of the tones, from a row of so many taps of mean power 1
 */
record FadingChannel(int taps, UnaryOperator<Sequence> gains, GaussianNoise noise)
    implements Channel {
  private static final GaussianNoise UNIT = new GaussianNoise(1);

  @Override
  public Arrival carry(Sequence band, Draws draws) {
    Sequence own = gains.apply(UNIT.addedTo(Sequence.of(taps, l -> 0, l -> 0), draws));
    return new Arrival(noise.addedTo(Symbolwise.of(own, band), draws), own);
  }
}
