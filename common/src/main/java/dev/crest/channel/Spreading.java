package dev.crest.channel;

import dev.crest.precoding.Precoding;
import dev.crest.sequence.Tones;
import java.util.function.UnaryOperator;

/**
 * The stage that spreads a word over its tones by a discrete Fourier transform, as the uplinks of
 * LTE and NR do. On adjacent tones the envelope then passes through the symbols themselves, as that
 * of a single carrier does.
 */
public record Spreading() implements Stage {
  @Override
  public UnaryOperator<Spectrum> prepare(double meanEnergy, Tones tones) {
    return input ->
        new Spectrum(
            Precoding.SPREAD.apply(input.band()),
            input.outside(),
            new Precoding(input.precoding().turns(), true));
  }

  @Override
  public boolean distorts() {
    return false;
  }
}
