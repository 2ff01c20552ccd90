package dev.crest.channel;

import dev.crest.code.UnscaledCode;
import dev.crest.family.CosetSpace;
import dev.crest.family.ListSpace;
import dev.crest.family.PhasedSpace;
import dev.crest.family.PointSpace;
import dev.crest.family.RecursionSpace;
import dev.crest.family.SpaceCases;
import dev.crest.family.SumSpace;
import dev.crest.sequence.Tones;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * The largest PMEPR of a code's words, over the code's own mean power. Some word has the low end,
 * and none is above the high one. They are equal if every word was measured, or if one reaches the
 * code's proved bound.
 *
 * @param high infinite if there is no bound, and too many words to measure
 */
public record CodePeak(double low, double high) {
  /** Words of so many bins in all are measured: about a second's work. */
  private static final int SYMBOL_BITS = 24;

  /** If that does not cover the code, a sample of this share of it will do. */
  private static final int SAMPLED_SHARE = 32;

  /**
   * The figure that takes about a second, if a bound or a formula gives one. Otherwise it needs
   * {@link PeakSample#withoutBound}.
   *
   * @param bounded whether the family's bound holds on these tones
   */
  public static Optional<CodePeak> quick(UnscaledCode code, Tones tones, boolean bounded) {
    return new SpaceCases<Optional<CodePeak>>() {
      /**
       * The last coefficient of a word only turns its envelope. On adjacent tones the one before it
       * only shifts it.
       */
      @Override
      public Optional<CodePeak> cosets(CosetSpace space) {
        return underBound(
            (tones.isAdjacent() ? 2 : 1) * Integer.numberOfTrailingZeros(space.order()));
      }

      /** No word is higher than (1+j)·3U for the highest U, and the mean power is ten times U's. */
      @Override
      public Optional<CodePeak> sums(SumSpace space) {
        return quick(new UnscaledCode(space.base()), tones, bounded)
            .map(base -> new CodePeak(1.8 * base.low, 1.8 * base.high));
      }

      @Override
      public Optional<CodePeak> recursion(RecursionSpace space) {
        return underBound(0);
      }

      /**
       * The word of the message 0 repeats one of the outermost points. In π/2-BPSK some word does
       * so after a time shift.
       */
      @Override
      public Optional<CodePeak> points(PointSpace space) {
        double pmepr = space.length() * code.word(BigInteger.ZERO).energy() / code.meanEnergy();
        return space.isStaggered() && !tones.isAdjacent()
            ? Optional.empty()
            : Optional.of(new CodePeak(pmepr, pmepr));
      }

      @Override
      public Optional<CodePeak> phased(PhasedSpace space) {
        return underBound(Integer.numberOfTrailingZeros(space.order()));
      }

      @Override
      public Optional<CodePeak> list(ListSpace space) {
        return Optional.empty();
      }

      private Optional<CodePeak> underBound(int idle) {
        return bounded ? Optional.of(measure(code, tones, idle)) : Optional.empty();
      }
    }.of(code.space());
  }

  /**
   * Measures every word if it can, and else a sample. So many last bits of a message leave its peak
   * as it is.
   */
  private static CodePeak measure(UnscaledCode code, Tones tones, int idle) {
    int affordable = SYMBOL_BITS - tones.fftBits();
    PeakSample sample =
        code.bits() - idle <= affordable
            ? new PeakSample(1 << (code.bits() - idle), true, idle)
            : new PeakSample(Math.max(1, (1 << affordable) / SAMPLED_SHARE), false, 0);
    double bound = code.peakBound();
    double reached = bound * (1 - 1e-10);
    double peak =
        sample.raise(0, new Transmitter(code, tones, List.of()), 0, sample.words(), reached);
    return new CodePeak(
        peak / code.meanEnergy(),
        (sample.whole() || peak >= reached ? peak : bound) / code.meanEnergy());
  }
}
