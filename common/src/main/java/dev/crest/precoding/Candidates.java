package dev.crest.precoding;

import java.io.Serializable;

/**
 * The forms of a word among which a transmitter chooses the one with the lowest peak. Each is the
 * word with every symbol times a power of j, its <b>turn</b>. Candidate 0 is the word itself.
 */
public sealed interface Candidates extends Serializable permits SelectedMapping, PartialSequences {
  int MOST = 1 << 16;

  int count();

  /** The turn, from 0 to 3, of each symbol of a word of some length. */
  int[] turns(int candidate, int length);

  /** The bits that it would take to tell the receiver which one was sent. */
  default int sideBits() {
    return Integer.SIZE - Integer.numberOfLeadingZeros(count() - 1);
  }
}
