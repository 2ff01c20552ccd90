package dev.crest.channel;

import dev.crest.code.NearestWord;
import dev.crest.code.WeightedWord;
import dev.crest.precoding.Precoding;
import dev.crest.sequence.Sequence;
import java.math.BigInteger;
import java.util.Optional;

/**
 * The exact receiver where the gains act on each symbol alone: without spreading, or where all
 * tones have one gain. It divides by the gains, and gives each symbol the weight |h|².
 */
record ToneReceiver(NearestWord finder) implements Receiver {
  @Override
  public Optional<BigInteger> mistake(
      Sequence sent, Channel.Arrival arrival, Precoding precoding, boolean forced) {
    Sequence gains = arrival.gains();
    WeightedWord tones =
        gains == null
            ? WeightedWord.of(arrival.received())
            : WeightedWord.faded(arrival.received(), gains);
    return finder.nearerThan(sent, tones.with(precoding.undo(tones.symbols())), forced);
  }
}
