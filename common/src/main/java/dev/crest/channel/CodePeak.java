package dev.crest.channel;

import dev.crest.code.UnscaledCode;
import dev.crest.family.CosetSpace;
import dev.crest.family.Member;
import dev.crest.family.PointSpace;
import dev.crest.family.RecursionSpace;
import dev.crest.family.Space;
import dev.crest.family.SpaceCases;
import dev.crest.family.SumSpace;
import dev.crest.kernel.Lanes;
import dev.crest.kernel.MemberKernel;
import dev.crest.precise.Bracket;
import dev.crest.sequence.Peak;
import dev.crest.stats.Draws;
import java.math.BigInteger;

/**
 * The largest PMEPR of a code's words, over the code's own mean power. Some word has the low end,
 * and none is above the high one. They are equal if every word was measured, or if one reaches the
 * code's proved bound.
 */
public record CodePeak(double low, double high) {
  /** Words of so many symbols in all are measured: about a second's work. */
  private static final int SYMBOL_BITS = 24;

  /** If that does not cover the code, a sample of this share of it will do. */
  private static final int SAMPLED_SHARE = 32;

  public static CodePeak of(UnscaledCode code) {
    return new SpaceCases<CodePeak>() {
      /** The last two coefficients of a word only turn and shift its envelope. */
      @Override
      public CodePeak cosets(CosetSpace space) {
        return measure(code, 2 * Integer.numberOfTrailingZeros(space.order()));
      }

      /** No word is higher than (1+j)·3U for the highest U, and the mean power is ten times U's. */
      @Override
      public CodePeak sums(SumSpace space) {
        CodePeak base = CodePeak.of(new UnscaledCode(space.base()));
        return new CodePeak(1.8 * base.low, 1.8 * base.high);
      }

      @Override
      public CodePeak recursion(RecursionSpace space) {
        return measure(code, 0);
      }

      /** The word of the message 0 repeats one of the outermost points. */
      @Override
      public CodePeak points(PointSpace space) {
        double pmepr = Peak.of(code.word(BigInteger.ZERO), 1) / code.meanEnergy();
        return new CodePeak(pmepr, pmepr);
      }
    }.of(code.space());
  }

  /**
   * Measures every word if it can, and else a sample. So many last bits of a message leave its peak
   * as it is.
   */
  private static CodePeak measure(UnscaledCode code, int idle) {
    Space space = code.space();
    int affordable = SYMBOL_BITS - space.m();
    boolean whole = code.bits() - idle <= affordable;
    int count = whole ? 1 << (code.bits() - idle) : Math.max(1, (1 << affordable) / SAMPLED_SHARE);
    double bound = code.peakBound();
    double reached = bound * (1 - 1e-10);
    MemberKernel kernel = new MemberKernel(space.m(), Peak.EXACT, Lanes.best());
    double peak = 0;
    for (int k = 0; k < count && peak < reached; k++) {
      BigInteger message =
          whole ? BigInteger.valueOf(k).shiftLeft(idle) : code.randomMessage(new Draws(0, k));
      peak = raised(peak, code.member(message), kernel);
    }
    return new CodePeak(
        peak / code.meanEnergy(), (whole || peak >= reached ? peak : bound) / code.meanEnergy());
  }

  /** The larger of a power and a member's peak. */
  private static double raised(double power, Member member, MemberKernel kernel) {
    Bracket.Goal goal = (low, high) -> high <= power || low > power;
    return kernel.measure(member, goal).until(goal).high() <= power
        ? power
        : Math.max(power, Peak.of(member.symbols(), Peak.EXACT));
  }
}
