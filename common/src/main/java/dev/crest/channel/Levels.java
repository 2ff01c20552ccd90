package dev.crest.channel;

import dev.crest.code.UnscaledCode;
import java.io.Serializable;
import java.util.stream.IntStream;

/**
 * What a transmitter makes of its code's words, on average. That turns an Eb/N0 into noise. After a
 * stage that distorts they are measured on a {@link LevelSample}.
 *
 * @param gain Σ Re⟨Y, A⟩ / Σ‖A‖², which the receiver divides by
 * @param inBand the mean energy of the output in the n bins of the band
 * @param outside that in the other bins
 * @param sample how many words these means are from, or 0 if they are those of the whole code
 */
public record Levels(double gain, double inBand, double outside, int sample)
    implements Serializable {
  /**
   * They are known for a transmitter that does not distort. For any other, this machine measures
   * them.
   */
  public static Levels of(Transmitter transmitter) {
    return of(transmitter, LevelSample.of(transmitter, LevelSample.NEWEST_PLAN));
  }

  /**
   * The same from so few words that it takes no time to speak of. That is good enough for no
   * result.
   */
  public static Levels rough(Transmitter transmitter) {
    return of(transmitter, LevelSample.rough(transmitter));
  }

  private static Levels of(Transmitter transmitter, LevelSample sample) {
    if (!transmitter.chain().distorts()) {
      return new Levels(1, transmitter.code().meanEnergy(), 0, 0);
    }
    return sample.levels(
        transmitter.code(),
        IntStream.range(0, sample.words()).mapToObj(sample.measurer(transmitter)).toList());
  }

  /**
   * The power out of the band over that in it, in dB. Anything below −200 is rounding error, and
   * counts as that.
   */
  public double outOfBand() {
    return 10 * StrictMath.log10(Math.max(1e-20, outside / inBand));
  }

  /** The mean energy of a transmitted word. */
  public double energy() {
    return inBand + outside;
  }

  /** P_sat over the mean |y|², for a transmitter's amplifier. */
  public double outputBackoff(Transmitter transmitter, Amplifier amplifier) {
    return amplifier.saturation(transmitter.chain().energyBefore(amplifier)) / energy();
  }

  /** The error vector magnitude: the root of Σ‖Y/gain − A‖² / Σ‖A‖² in the band, without noise. */
  public double evm(UnscaledCode code) {
    return Math.sqrt(Math.max(0, inBand / (gain * gain * code.meanEnergy()) - 1));
  }
}
