package dev.crest.job.analyze;

import dev.crest.InputException;
import dev.crest.job.read.sequences.Input;
import dev.crest.job.study.Setting;
import dev.crest.job.tables.Row;
import dev.crest.sequence.Correlation;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Sequence;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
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

  /** On a grid, {@code pmepr} is the peak there, and further columns have the exact one. */
  public static Row sequence(int number, Input input, double power, Oversampling grid) {
    Sequence symbols = input.symbols();
    int points = grid.isExact() ? 0 : grid.points(number, symbols.length());
    double exact = Peak.of(symbols, Peak.EXACT) / power;
    double pmepr = grid.isExact() ? exact : grid.peak(number, symbols) / power;
    double onGrid = Peak.of(symbols, 4) / power;
    Row row =
        new Row()
            .with("sequence", number)
            .with("label", input.label())
            .with("n", symbols.length())
            .with("power", tidy(power))
            .with("pmepr", tidy(pmepr))
            .with("pmepr_db", tidy(10 * Math.log10(pmepr)));
    if (!grid.isExact()) {
      row.with("points", points)
          .with("pmepr_exact", tidy(exact))
          .with("pmepr_exact_db", tidy(10 * Math.log10(exact)));
    }
    return row.with("pmepr_l4", tidy(onGrid))
        .with("pmepr_l4_db", tidy(10 * Math.log10(onGrid)))
        .with("peak_sidelobe", tidy(Correlation.of(List.of(symbols)).peakSidelobe()));
  }

  /** One row for each run of {@code size} sequences. The star is over their mean power. */
  public static List<Row> sets(List<Input> inputs, int size, ToDoubleFunction<Input> power) {
    if (inputs.size() % size != 0) {
      throw new InputException(
          inputs.size()
              + " sequences do not divide into sets of "
              + size
              + ". If the file was misread, see --layout");
    }
    List<Row> rows = new ArrayList<>();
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
      rows.add(
          new Row()
              .with("sequences", numbers)
              .with(
                  "star",
                  tidy(sum.star() / set.stream().mapToDouble(power).average().orElseThrow()))
              .with("peak_sidelobe", tidy(sum.peakSidelobe()))
              .with("complementary", sum.peakSidelobe() <= tolerance));
    }
    return rows;
  }

  /** To the 12 digits that are sure. */
  static double tidy(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(12)).doubleValue();
  }
}
