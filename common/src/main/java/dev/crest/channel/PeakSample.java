package dev.crest.channel;

import dev.crest.code.UnscaledCode;
import dev.crest.family.Member;
import dev.crest.family.Word;
import dev.crest.kernel.Lanes;
import dev.crest.kernel.MemberKernel;
import dev.crest.precise.Bracket;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;
import dev.crest.stats.Draws;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.concurrent.CancellationException;
import java.util.function.Function;

/**
 * The words on which a code's largest peak is measured. They are the same in every study, and
 * numbered, so that any executor can measure any of them.
 *
 * @param whole whether they stand for all the words of the code, or else are random ones
 * @param idle so many last bits of a message leave its peak as it is, and are 0
 */
public record PeakSample(int words, boolean whole, int idle) implements Serializable {
  /** Codes of up to so many bits are taken whole. */
  private static final int SMALL = 22;

  /** A sample of a larger one has so many bins in all. */
  private static final int SAMPLED_BINS = 1 << 25;

  /** It has fewer if its stages take more than so many transforms for a word. */
  private static final int CHEAP_STAGES = 32;

  /** For a transmitter of whose peaks nothing is proved. */
  public static PeakSample withoutBound(Transmitter transmitter) {
    int bits = transmitter.code().bits();
    int costly = Math.max(1, StageChain.transforms(transmitter.chain().stages()) / CHEAP_STAGES);
    return bits <= SMALL
        ? new PeakSample(1 << bits, true, 0)
        : new PeakSample(
            Math.max(1, SAMPLED_BINS / transmitter.tones().fftSize() / costly), false, 0);
  }

  /**
   * The larger of a power and the peaks of the words from one up to another, as they are sent. It
   * ends early at a power that is enough.
   */
  public double raise(double power, Transmitter transmitter, long from, long to, double enough) {
    UnscaledCode code = transmitter.code();
    Tones tones = transmitter.tones();
    Function<Sequence, Spectrum> sender = transmitter.sender();
    MemberKernel kernel = new MemberKernel(tones, Peak.EXACT, Lanes.best());
    double peak = power;
    for (long k = from; k < to && peak < enough; k++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("interrupted before word " + k);
      }
      Member member =
          code.member(whole ? BigInteger.valueOf(k << idle) : code.randomMessage(new Draws(0, k)));
      double known = peak;
      Bracket.Goal goal = (low, high) -> high <= known || low > known;
      // A bare member's symbols are built only if it may hold the peak.
      Sequence sent = transmitter.isBare() ? null : sender.apply(member.symbols()).band();
      Bracket bracket =
          sent == null ? kernel.measure(member, goal) : kernel.measure(Word.of(tones.place(sent)));
      if (bracket.until(goal).high() > known) {
        peak = Math.max(known, tones.peak(sent == null ? member.symbols() : sent, Peak.EXACT));
      }
    }
    return peak;
  }

  /**
   * What the largest peak of these words says of a transmitter without a bound, whose words have a
   * mean energy.
   */
  public CodePeak result(double peak, double meanEnergy) {
    return new CodePeak(peak / meanEnergy, whole ? peak / meanEnergy : Double.POSITIVE_INFINITY);
  }
}
