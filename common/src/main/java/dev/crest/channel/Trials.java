package dev.crest.channel;

import dev.crest.precoding.Precoding;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import dev.crest.stats.Draws;
import java.math.BigInteger;
import java.util.concurrent.CancellationException;
import java.util.function.Function;

/**
 * Sends words over the whole link at one point, and counts the errors. This is the one place where
 * the transmitter, the channel and the receiver are joined. For one thread.
 *
 * <p>The message, the gains and the noise of word i depend on i, the seed and the Eb/N0 alone, so
 * any executor can send any of the words.
 */
public final class Trials {
  private final Transmitter transmitter;
  private final Function<Sequence, Spectrum> sender;
  private final Channel channel;
  private final Receiver receiver;
  private final double gain;
  private final long seed;

  public Trials(Transmitter transmitter, OperatingPoint point) {
    this.transmitter = transmitter;
    sender = transmitter.sender();
    gain = point.levels().gain();
    double noise = point.noise(transmitter.code().bits());
    channel = point.channel().with(new GaussianNoise(noise), transmitter.tones());
    receiver = Receiver.of(transmitter, point.channel(), noise / (gain * gain));
    seed = Draws.mix(point.seed()) ^ Double.doubleToLongBits(point.ebn0());
  }

  /** A message, its word of the code, what arrives of that, and what the receiver is told. */
  record Trial(BigInteger message, Sequence sent, Channel.Arrival arrival, Precoding precoding) {}

  Trial trial(long number) {
    Draws draws = new Draws(seed, number);
    BigInteger message = transmitter.code().randomMessage(draws);
    Sequence word = transmitter.code().word(message);
    Spectrum signal = sender.apply(word);
    return new Trial(message, word, channel.carry(signal.band(), draws), signal.precoding());
  }

  /** Counts the words from one up to another, but no further than to so many word errors. */
  public Errors run(long from, long to, long mostErrors) {
    Errors errors = Errors.NONE;
    for (long number = from; number < to && errors.wordErrors() < mostErrors; number++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("interrupted before word " + number);
      }
      errors = errors.plus(Errors.of(wrongBits(number, true)));
    }
    return errors;
  }

  /** Refuses a point whose first word takes more than some ten seconds. */
  public void requireInReach() {
    wrongBits(0, false);
  }

  private int wrongBits(long number, boolean forced) {
    Trial trial = trial(number);
    Channel.Arrival arrival =
        gain == 1
            ? trial.arrival
            : new Channel.Arrival(
                Symbolwise.scaled(trial.arrival.received(), 1 / gain), trial.arrival.gains());
    return receiver
        .mistake(trial.sent, arrival, trial.precoding, forced)
        .map(other -> other.xor(trial.message).bitCount())
        .orElse(0);
  }
}
