package dev.crest.job.samples;

import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.sequences.Input;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import dev.crest.sequence.Turn;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Takes a frequency offset out of a recording's symbols.
 *
 * <p>An offset changes the size of no sample. But the exact peak is found between the samples, from
 * a symbol's subcarriers, and an offset smears those: Golay words, whose PMEPR is at most 2, would
 * read up to 3. The prefixes show the offset apart from whole subcarriers, which smear nothing.
 */
final class FrequencyOffset {
  /** Prefixes that are less like the ends of their symbols show no offset. */
  private static final double LEAST_LIKENESS = 0.5;

  /** An estimate counts when it differs by so many standard errors from the offset so far. */
  private static final double STANDARD_ERRORS = 3;

  /** Samples that were rounded to floats show offsets below this. */
  private static final double ROUNDING = 1e-7;

  private final OptionalDouble given;
  private final DoubleSummaryStatistics removed = new DoubleSummaryStatistics();

  /** In subcarriers. */
  private double offset;

  /** The offset is estimated unless it is given. */
  FrequencyOffset(OptionalDouble given) {
    this.given = given;
    offset = given.orElse(0);
  }

  /** Some symbols that follow each other, without their prefixes and without their offset. */
  List<Sequence> removeFrom(List<Sequence> withPrefixes, int length) {
    if (given.isEmpty()) {
      estimate(withPrefixes, length);
    }
    List<Sequence> symbols =
        withPrefixes.stream()
            .map(x -> TimeDomain.part(x, x.length() - length, x.length()))
            .toList();
    if (offset == 0) {
      return symbols;
    }
    symbols.forEach(x -> removed.accept(offset));
    double step = -offset / length;
    Sequence turning = Sequence.of(length, i -> Turn.cos(step * i), i -> Turn.sin(step * i));
    return symbols.stream().map(x -> Symbolwise.of(x, turning)).toList();
  }

  /**
   * Only the later half of a prefix counts, or two samples, since windows and echoes spoil its
   * start.
   */
  private void estimate(List<Sequence> withPrefixes, int length) {
    PrefixMatch match = new PrefixMatch();
    for (Sequence x : withPrefixes) {
      int prefix = x.length() - length;
      match.add(x, length, prefix <= 2 ? 0 : prefix / 2);
    }
    // A real signal has an offset of each sign, and only at a half do the two agree.
    boolean real = withPrefixes.stream().allMatch(Input::isReal);
    if (!(match.likeness() >= (real ? Cutter.ALIKE : LEAST_LIKENESS))) {
      return;
    }
    double doubt = Math.max(ROUNDING, STANDARD_ERRORS * match.error());
    double change = Math.IEEEremainder(match.turns() - offset, 1);
    if (Math.abs(change) > doubt) {
      // A half is the same either way. LTE's uplink lies half a subcarrier up.
      offset += change < 0 && change < doubt - 0.5 ? change + 1 : change;
    }
  }

  /** The mean over the symbols from which one was removed, or else 0. */
  double mean() {
    return removed.getAverage();
  }

  void report(Ledger ledger) {
    if (removed.getCount() == 0) {
      return;
    }
    String least = shown(removed.getMin());
    String most = shown(removed.getMax());
    String amount = (least.equals(most) ? least : least + " to " + most) + " subcarriers";
    ledger.note(
        given.isPresent()
            ? "removed the given frequency offset of " + amount
            : "removed a frequency offset of "
                + amount
                + ", as estimated from the prefixes. To keep it, give --frequency-offset 0");
  }

  private static String shown(double offset) {
    return new BigDecimal(offset, new MathContext(4)).stripTrailingZeros().toPlainString();
  }
}
