package dev.crest.code;

import dev.crest.sequence.Sequence;

/**
 * Lists the members of a family that lie near a word, without trying each member. Both decoding and
 * the distances are built on that. For one thread.
 */
interface Decoder {
  /** Offers each member within the sphere once, and reports the rest as cut. */
  void search(WeightedWord word, Sphere sphere);

  /** The same where all symbols count alike. */
  default void search(Sequence word, Sphere sphere) {
    search(WeightedWord.of(word), sphere);
  }
}
