package dev.crest.channel;

import dev.crest.code.NearestWord;
import dev.crest.code.UnscaledCode;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import dev.crest.stats.Draws;
import java.math.BigInteger;
import java.util.concurrent.CancellationException;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Sends words at one point, and decodes them. The message and the noise of word i depend on i, the
 * seed and the Eb/N0 alone. For one thread.
 */
public final class Trials {
  private final UnscaledCode code;
  private final OperatingPoint point;
  private final NearestWord receiver;
  private final long seed;
  private final double saturation;

  /** Of the noise in each part of a symbol, once the receiver has divided by the gain. */
  private final double deviation;

  public Trials(UnscaledCode code, OperatingPoint point) {
    this.code = code;
    this.point = point;
    receiver = code.finder();
    seed = Draws.mix(point.seed()) ^ Double.doubleToLongBits(point.ebn0());
    saturation = point.amplifier() == null ? 0 : point.amplifier().saturation(code.meanEnergy());
    deviation = Math.sqrt(point.noise(code.bits()) / 2) / point.levels().gain();
  }

  /** A word before and after the channel. */
  record Trial(BigInteger message, Sequence sent, Sequence received) {}

  Trial trial(long number) {
    Draws draws = new Draws(seed, number);
    BigInteger message = code.randomMessage(draws);
    Sequence sent = code.word(message);
    Sequence output =
        point.amplifier() == null ? sent : point.amplifier().spectrum(sent, saturation);
    ZigguratSampler noise = ZigguratSampler.NormalizedGaussian.of(draws::bits);
    double scale = 1 / point.levels().gain();
    return new Trial(
        message,
        sent,
        Symbolwise.noisy(output, sent.length(), scale, () -> deviation * noise.sample()));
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
    return receiver
        .nearerThan(trial.sent, trial.received, forced)
        .map(other -> other.xor(trial.message).bitCount())
        .orElse(0);
  }
}
