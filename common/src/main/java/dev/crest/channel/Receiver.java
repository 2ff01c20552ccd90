package dev.crest.channel;

import dev.crest.code.NearestWord;
import dev.crest.code.WeightedWord;
import dev.crest.precoding.Precoding;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import java.math.BigInteger;
import java.util.Optional;

/**
 * Turns what arrives back into a message. It divides by the transmitter's mean gain, undoes the
 * precoding, and takes the nearest word of the code. It does not undo any distortion. For one
 * thread.
 */
record Receiver(NearestWord finder, double gain) {
  /**
   * The message that it decodes, or nothing if that is the one of the word that was sent.
   *
   * @param forced whether it goes on after some ten seconds
   */
  Optional<BigInteger> mistake(
      Sequence sent, Sequence arrived, Precoding precoding, boolean forced) {
    Sequence word = precoding.undo(gain == 1 ? arrived : Symbolwise.scaled(arrived, 1 / gain));
    return finder.nearerThan(sent, WeightedWord.of(word), forced);
  }
}
