package dev.crest.job.analyze;

import dev.crest.InputException;
import dev.crest.job.analyze.SequenceFigures.Pmepr;
import dev.crest.job.read.sequences.Input;
import dev.crest.job.study.Setting;
import dev.crest.sequence.Correlation;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Sequence;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The figures of the user's sequences, all by the reference route. */
public final class Analysis {
  /** Symbols typed to four decimals leave sidelobes below this many times √n symbol energies. */
  private static final double ROUNDING = 5e-4;

  private Analysis() {}

  /** Refuses a sequence that is too long, or cannot be measured against its own power. */
  public static void require(Input input) {
    Sequence a = input.symbols();
    String fault = null;
    if (a.length() > Input.MAX_LENGTH) {
      fault = " has " + a.length() + " symbols, and the limit is " + Input.MAX_LENGTH;
    } else if (IntStream.range(0, a.length()).allMatch(i -> a.re(i) == 0 && a.im(i) == 0)) {
      fault = " is all zeros, so it has no PMEPR";
    } else if (!(a.energy() > 1e-100 && a.energy() < 1e100)) {
      fault = "'s power must be between 1e-100 and 1e100. Rescale it";
    }
    if (fault != null) {
      throw new InputException("the sequence" + fault).at(input.place());
    }
  }

  /** The figures of the sequence with this number, from 1, against a power. */
  public static SequenceFigures sequence(int number, Input input, double power, Oversampling grid) {
    Sequence symbols = input.symbols();
    int points = grid.isExact() ? 0 : grid.points(number, symbols.length());
    double exact = Peak.of(symbols, Peak.EXACT) / power;
    double pmepr = grid.isExact() ? exact : grid.peak(number, symbols) / power;
    return new SequenceFigures(
        number,
        input,
        tidy(power),
        Pmepr.of(pmepr),
        grid.isExact() ? null : new SequenceFigures.OnGrid(points, Pmepr.of(exact)),
        Pmepr.of(Peak.of(symbols, 4) / power),
        tidy(Correlation.of(List.of(symbols)).peakSidelobe()));
  }

  /** The figures of each run of {@code size} sequences. The star is over their mean power. */
  public static List<SetFigures> sets(List<Input> inputs, int size, ToDoubleFunction<Input> power) {
    if (inputs.size() % size != 0) {
      throw new InputException(
          inputs.size()
              + " sequences do not divide into sets of "
              + size
              + ". If the file was misread, see --layout");
    }
    List<SetFigures> sets = new ArrayList<>();
    for (int first = 0; first < inputs.size(); first += size) {
      List<Input> set = inputs.subList(first, first + size);
      List<Sequence> symbols = set.stream().map(Input::symbols).toList();
      String numbers = (first + 1) + "-" + (first + size);
      Correlation sum =
          new Setting(numbers, "sequences " + numbers).locate(() -> Correlation.of(symbols));
      double tolerance =
          symbols.stream().allMatch(Sequence::isIntegral)
              ? 0
              : ROUNDING * sum.values().re(0) / size / Math.sqrt(sum.values().length());
      sets.add(
          new SetFigures(
              numbers,
              tidy(sum.star() / set.stream().mapToDouble(power).average().orElseThrow()),
              tidy(sum.peakSidelobe()),
              sum.zeroZone(tolerance),
              tidy(sum.values())));
    }
    return sets;
  }

  /** Correlations, in which whatever is tiny beside C(0) is left over from rounding. */
  private static Sequence tidy(Sequence c) {
    if (c.isIntegral()) {
      return c;
    }
    DoubleUnaryOperator part = x -> Math.abs(x) < 1e-12 * c.re(0) ? 0 : tidy(x);
    return Sequence.of(
        c.length(), u -> part.applyAsDouble(c.re(u)), u -> part.applyAsDouble(c.im(u)));
  }

  /** To the 12 digits that are sure. */
  static double tidy(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(12)).doubleValue();
  }
}
