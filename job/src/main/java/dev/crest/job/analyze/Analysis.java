package dev.crest.job.analyze;

import dev.crest.InputException;
import dev.crest.job.read.sequences.Input;
import dev.crest.job.study.Setting;
import dev.crest.job.tables.Row;
import dev.crest.sequence.Correlation;
import dev.crest.sequence.Fourier;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Sequence;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The figures of the user's sequences, all by the reference route. */
public final class Analysis {
  /** Symbols typed to four decimals leave sidelobes below this many times √n symbol energies. */
  private static final double ROUNDING = 5e-4;

  private Analysis() {}

  /** On a grid, {@code pmepr} is the peak there, and further columns have the exact one. */
  public static Row sequence(int number, Input input, double power, Oversampling grid) {
    Sequence symbols = input.symbols();
    int points = grid.isExact() ? 0 : grid.points(number, symbols.length());
    double exact = Peak.of(symbols, Peak.EXACT) / power;
    double pmepr = grid.isExact() ? exact : Fourier.peak(symbols, points) / power;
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
  private static double tidy(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(12)).doubleValue();
  }
}
