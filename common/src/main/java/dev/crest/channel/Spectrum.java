package dev.crest.channel;

import dev.crest.precoding.Precoding;
import dev.crest.sequence.Sequence;

/**
 * One word on its way through the transmitter, as the values on its tones. It is what each {@link
 * Stage} takes and gives.
 *
 * @param band the tones that the receiver listens to, in the order of the symbols
 * @param outside the energy that a stage has spilt into all other bins
 * @param precoding what the receiver must undo
 */
public record Spectrum(Sequence band, double outside, Precoding precoding) {
  /** A word as the code gives it. */
  public static Spectrum of(Sequence word) {
    return new Spectrum(word, 0, Precoding.NONE);
  }
}
