package dev.crest.channel;

import static java.util.Objects.requireNonNull;

import dev.crest.code.NearestWord;
import dev.crest.code.WeightedWord;
import dev.crest.precoding.Precoding;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import java.math.BigInteger;
import java.util.Optional;

/**
 * The usual receiver of spread words in fading, which has the least mean square error (MMSE) of all
 * linear ones. It multiplies each tone by conj(h)/(|h|² + N0/Es), undoes the spreading, divides by
 * the mean gain that is left, and takes the nearest word.
 *
 * @param noiseShare N0/Es
 */
record LinearReceiver(NearestWord finder, double noiseShare) implements Receiver {
  @Override
  public Optional<BigInteger> mistake(
      Sequence sent, Channel.Arrival arrival, Precoding precoding, boolean forced) {
    Sequence gains = requireNonNull(arrival.gains());
    int n = gains.length();
    double[] factors = new double[n];
    double left = 0;
    for (int i = 0; i < n; i++) {
      double power = gains.re(i) * gains.re(i) + gains.im(i) * gains.im(i);
      factors[i] = 1 / (power + noiseShare);
      left += power * factors[i] / n;
    }
    Sequence equalizer =
        Sequence.of(n, i -> gains.re(i) * factors[i], i -> -gains.im(i) * factors[i]);
    Sequence word = precoding.undo(Symbolwise.of(equalizer, arrival.received()));
    return finder.nearerThan(sent, WeightedWord.of(Symbolwise.scaled(word, 1 / left)), forced);
  }
}
