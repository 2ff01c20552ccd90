package dev.crest.job.cli;

import dev.crest.family.Family;
import dev.crest.family.Sizes;
import dev.crest.job.study.Setting;
import dev.crest.job.tables.Population;
import dev.crest.job.tables.Row;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "count",
    description = "Give a family's size, its claimed size, its code rate and the bits of its code.",
    sortOptions = false)
final class CountCommand extends JsonCommand {
  @Mixin Flags.Choice flags = new Flags.Choice();

  @Override
  public Integer call() {
    Family family = flags.family(main());
    Setting lengths = flags.options().required("m");
    List<Row> rows = new ArrayList<>();
    List<Family.Count> counts = new ArrayList<>();
    for (int m : lengths.lengths()) {
      Family.Count count = family.count(lengths.locate(() -> family.requireCountable(m)));
      counts.add(count);
      rows.add(row(family, m, count));
    }
    boolean choices = !counts.stream().allMatch(Family.Count::distinct);
    if (!json) {
      note("Counting " + Flags.Choice.describe(family) + ".");
    }
    return answer(
        rows,
        () ->
            TextTable.of(rows)
                + (choices
                    ? "\n\n"
                        + "Where a census is out of reach, the size counts parameter choices, not"
                        + " distinct members."
                    : ""));
  }

  private static Row row(Family family, int m, Family.Count count) {
    // A double cannot hold the rate at the largest m.
    BigDecimal rate =
        BigDecimal.valueOf(Sizes.log2(count.size()))
            .divide(new BigDecimal(BigInteger.ONE.shiftLeft(m)), new MathContext(12));
    return new Row()
        .with("family", family.about().name())
        .with("m", m)
        .with("population", Population.OfFamily.label(count.distinct()))
        .with("code_rate", rate)
        .with("size", count.size().toString())
        .with("claimed_size", count.claimed() == null ? null : count.claimed().toString())
        .with("bits", count.distinct() ? Sizes.codeBits(family, count.size()) : null);
  }
}
