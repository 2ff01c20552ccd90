package dev.crest.code;

import dev.crest.family.Member;
import java.math.BigInteger;
import java.util.Optional;

/**
 * Says which member of a space carries which message, and the reverse. A message is held as a
 * number, with its first bit highest.
 *
 * <p>Users store words, so no mapping may ever change: docs/codes.md has them as a promise.
 */
interface Mapping {
  /** The length of a message. */
  int bits();

  Member member(BigInteger message);

  /** The message of the member with this index, or nothing if the code leaves that member out. */
  Optional<BigInteger> message(BigInteger index);

  /** The mean of Σ|A_i|² over the code's words. */
  double meanEnergy();

  /** A power that no peak of the code's words exceeds; infinite if there is none. */
  double peakBound();
}
