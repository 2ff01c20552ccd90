package dev.crest.channel;

import static java.util.Objects.requireNonNull;

import dev.crest.code.SpreadSearch;
import dev.crest.code.UnscaledCode;
import dev.crest.precoding.Precoding;
import dev.crest.sequence.Sequence;
import java.math.BigInteger;
import java.util.Optional;

/**
 * Turns what arrives back into a message. It knows the channel's gains and the precoding, and is
 * given the tones divided by the transmitter's mean gain. It does not undo any distortion. For one
 * thread.
 */
public interface Receiver {
  /**
   * The message that it decodes, or nothing if that is the one of the word that was sent.
   *
   * @param forced whether it goes on after some ten seconds
   */
  Optional<BigInteger> mistake(
      Sequence sent, Channel.Arrival arrival, Precoding precoding, boolean forced);

  /**
   * Whether a link's receiver finds the word with the least Σ|y − h·A|². Otherwise it is linear.
   */
  static boolean isExact(Transmitter transmitter, ChannelModel channel) {
    return !mixesSymbols(transmitter, channel) || SpreadSearch.takes(transmitter.code());
  }

  /** Spreading is undone by the inverse transform only if all tones have one gain. */
  private static boolean mixesSymbols(Transmitter transmitter, ChannelModel channel) {
    return !channel.isFlat() && transmitter.chain().stages().contains(new Spreading());
  }

  /** The best that is in reach, for an N0 on the scale of the code. */
  static Receiver of(Transmitter transmitter, ChannelModel channel, double noise) {
    UnscaledCode code = transmitter.code();
    if (!mixesSymbols(transmitter, channel)) {
      return new ToneReceiver(code.finder());
    } else if (!isExact(transmitter, channel)) {
      return new LinearReceiver(code.finder(), noise * code.space().length() / code.meanEnergy());
    }
    SpreadSearch search = code.spreadFinder();
    return (sent, arrival, precoding, forced) ->
        search.nearerThan(
            sent, arrival.received(), requireNonNull(arrival.gains()), precoding, noise, forced);
  }
}
