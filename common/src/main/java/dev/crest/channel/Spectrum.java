package dev.crest.channel;

import dev.crest.sequence.Sequence;

/**
 * One word on its way through the transmitter, as the values on its tones. It is what each {@link
 * Stage} takes and gives.
 *
 * @param bins first the tones in the band, and then any that a stage has spilt power into
 * @param inBand how many of them are in the band
 */
public record Spectrum(Sequence bins, int inBand) {
  /** A word as the code gives it, with nothing out of the band. */
  public static Spectrum of(Sequence word) {
    return new Spectrum(word, word.length());
  }

  /** The tones that the receiver listens to. */
  public Sequence band() {
    return bins.length() == inBand ? bins : Sequence.of(inBand, bins::re, bins::im);
  }
}
