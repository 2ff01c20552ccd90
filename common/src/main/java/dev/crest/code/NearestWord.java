package dev.crest.code;

import dev.crest.sequence.Sequence;
import java.math.BigInteger;
import java.util.Optional;

/**
 * Finds the word of a code that is nearest to a received one, and gives its message. In Gaussian
 * noise, with weights for any fading, that is the likeliest message. The words are unscaled, and a
 * finder is for one thread.
 *
 * <p>Both methods throw {@link TooLong} after some ten seconds of work, unless they are forced.
 */
public interface NearestWord {
  /** The message of the nearest word. */
  BigInteger message(WeightedWord received, boolean forced);

  /**
   * The same, but nothing if the nearest is a known word of the code. A simulation knows what it
   * sent, and that spares most of the work.
   */
  Optional<BigInteger> nearerThan(Sequence known, WeightedWord received, boolean forced);
}
