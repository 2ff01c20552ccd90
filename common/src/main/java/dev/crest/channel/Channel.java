package dev.crest.channel;

import dev.crest.sequence.Sequence;
import dev.crest.stats.Draws;
import org.jspecify.annotations.Nullable;

/** What happens to a word between the transmitter and the receiver. */
public interface Channel {
  /**
   * The tones in the band as they arrive.
   *
   * @param gains those of the tones, which the receiver knows; null without fading
   */
  record Arrival(Sequence received, @Nullable Sequence gains) {}

  /** Whatever is random comes from the word's own draws. */
  Arrival carry(Sequence band, Draws draws);
}
