package dev.crest.job.cli;

import dev.crest.family.CosetFamily;
import dev.crest.family.Family;
import dev.crest.family.OpenFamily;
import dev.crest.family.Sizes;
import dev.crest.family.Space;
import dev.crest.job.study.Setting;
import dev.crest.job.tables.Population;
import dev.crest.job.tables.Row;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "count",
    description = "Give a family's size, its claimed size, its code rate and the bits of its code.",
    sortOptions = false)
final class CountCommand extends JsonCommand {
  /** A built-in family with more offsets takes seconds to build, where its size takes no time. */
  private static final int MOST_OFFSETS = 30_000;

  @Mixin Flags.Choice flags = new Flags.Choice();

  private final Set<String> remarks = new LinkedHashSet<>();

  @Override
  public Integer call() {
    Family family = flags.family(main());
    Setting lengths = flags.options().required("m");
    List<Row> rows = new ArrayList<>();
    List<Family.Count> counts = new ArrayList<>();

    for (int m : lengths.lengths()) {
      Family.Count count = family.count(lengths.locate(() -> family.requireCountable(m)));
      counts.add(count);
      OwnFigures own = own(family, m, count);
      if (own.powerDiffers() && !json) {
        remarks.add(OwnFigures.EXPLANATION);
      }
      Row row = row(family, m, count);
      rows.add(
          json ? own.inJson(row) : (own.powerDiffers() ? own : OwnFigures.UNKNOWN).inTable(row));
    }
    boolean choices = !counts.stream().allMatch(Family.Count::distinct);
    if (!json) {
      note("Counting " + Flags.Choice.describe(family) + ".");
    }
    remarks.forEach(this::note);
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

  private OwnFigures own(Family family, int m, Family.Count count) {
    if (!count.distinct() || m > Space.MAX_M) {
      return OwnFigures.UNKNOWN;
    }
    boolean slow =
        family instanceof CosetFamily
            && !(family instanceof OpenFamily)
            && family.about().constellation().endsWith("qam")
            && count.size().compareTo(Sizes.golay(MOST_OFFSETS, m, 4)) > 0;
    if (slow) {
      remarks.add(
          "With so many offsets, the mean power of the code is left out. 'distance' gives it.");
      return OwnFigures.UNKNOWN;
    }
    return OwnFigures.quick(family.space(m));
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
