package dev.crest.channel;

import dev.crest.sequence.Sequence;
import dev.crest.stats.Draws;

/** What happens to a word between the transmitter and the receiver. */
interface Channel {
  /** The tones in the band as they arrive. Whatever is random comes from the word's own draws. */
  Sequence carry(Sequence band, Draws draws);
}
