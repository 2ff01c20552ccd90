package dev.crest.channel;

import dev.crest.code.UnscaledCode;
import dev.crest.sequence.Sequence;
import dev.crest.stats.Draws;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a transmitter makes of its code's words, on average. That turns an Eb/N0 into noise.
 *
 * @param gain Σ Re⟨Y, A⟩ / Σ‖A‖², which the receiver divides by
 * @param inBand the mean energy of the output in the n bins of the band
 * @param outside that in the other bins
 * @param sample how many words these means are from, or 0 if they are those of the whole code
 */
public record Levels(double gain, double inBand, double outside, int sample)
    implements Serializable {
  /** Codes of up to so many bits are taken whole. */
  private static final int SMALL = 16;

  private static final int SAMPLE = 20_000;

  /** The sample is the same in every study. */
  private static final long SEED = 0;

  /** They are known for a transmitter without stages, and measured for any other. */
  public static Levels of(Transmitter transmitter) {
    UnscaledCode code = transmitter.code();
    if (transmitter.isBare()) {
      return new Levels(1, code.meanEnergy(), 0, 0);
    }
    boolean whole = code.bits() <= SMALL;

    // A list is summed in order, so the number of threads changes no bit.
    List<Energies> each =
        IntStream.range(0, whole ? 1 << code.bits() : SAMPLE)
            .parallel()
            .mapToObj(k -> whole ? BigInteger.valueOf(k) : code.randomMessage(new Draws(SEED, k)))
            .map(code::word)
            .map(word -> Energies.of(word, transmitter.send(word).bins()))
            .toList();
    // A sample's words are a little stronger or weaker than the code's. That much is known.
    double sent = each.stream().mapToDouble(Energies::word).sum();
    return new Levels(
        each.stream().mapToDouble(Energies::correlation).sum() / sent,
        each.stream().mapToDouble(Energies::inBand).sum() / sent * code.meanEnergy(),
        each.stream().mapToDouble(Energies::outside).sum() / sent * code.meanEnergy(),
        whole ? 0 : SAMPLE);
  }

  private record Energies(double word, double correlation, double inBand, double outside) {
    static Energies of(Sequence a, Sequence y) {
      double correlation = 0;
      double[] energies = new double[2];
      for (int i = 0; i < y.length(); i++) {
        correlation += i < a.length() ? y.re(i) * a.re(i) + y.im(i) * a.im(i) : 0;
        energies[i < a.length() ? 0 : 1] += y.re(i) * y.re(i) + y.im(i) * y.im(i);
      }
      return new Energies(a.energy(), correlation, energies[0], energies[1]);
    }
  }

  /** The mean energy of a transmitted word. */
  double energy() {
    return inBand + outside;
  }

  /** P_sat over the mean |y|². */
  public double outputBackoff(UnscaledCode code, Amplifier amplifier) {
    return amplifier.saturation(code.meanEnergy()) / energy();
  }
}
