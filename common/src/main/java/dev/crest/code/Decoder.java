package dev.crest.code;

import dev.crest.sequence.Sequence;

/** Searches a family around a word, without trying each member. For one thread. */
interface Decoder {
  /** Offers each member within the sphere once, and reports the rest as cut. */
  void search(Sequence word, Sphere sphere);
}
