package dev.crest.job.cli;

import dev.crest.family.CosetFamily;
import dev.crest.family.Family;
import dev.crest.family.Lengths;
import dev.crest.family.OpenFamily;
import dev.crest.family.Sizes;
import dev.crest.family.Space;
import dev.crest.job.study.CurveOptions;
import dev.crest.job.study.Placement;
import dev.crest.job.study.Setting;
import dev.crest.job.tables.Population;
import dev.crest.job.tables.Row;
import dev.crest.sequence.Tones;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "count",
    description = "Give a family's size, its claimed size, its code rate and the bits of its code.",
    sortOptions = false)
final class CountCommand extends JsonCommand {
  /** A built-in family with more offsets takes seconds to build, where its size takes no time. */
  private static final int MOST_OFFSETS = 30_000;

  @Mixin Flags.Placed flags = new Flags.Placed();

  private final Set<String> remarks = new LinkedHashSet<>();

  @Override
  public Integer call() {
    Family family = flags.family(main());
    CurveOptions options = flags.options();
    boolean justM = options.has("m") && Stream.of("n", "tones", "fft-size").noneMatch(options::has);
    List<Row> rows =
        justM
            ? options.required("m").lengths().stream()
                .map(m -> row(family, m, options.required("m")))
                .toList()
            : Placement.all(options, family).stream().map(this::row).toList();
    boolean choices = rows.stream().anyMatch(row -> row.get("bits") == null);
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

  /** An m may be far beyond those whose members can be built. */
  private Row row(Family family, int m, Setting typed) {
    if (typed.locate(() -> family.requireCountable(m)) <= Space.MAX_M) {
      return row(new Placement(family, Tones.adjacent(1 << m)));
    }
    Row start = new Row().with("family", family.about().name()).with("m", m).with("n", null);
    return figures(start, family, family.count(m), BigInteger.ONE.shiftLeft(m), OwnFigures.UNKNOWN);
  }

  private Row row(Placement placement) {
    Family family = placement.family();
    Family.Count count = family.countOfLength(placement.length());
    Row start =
        LengthColumns.addBoth(
            new Row().with("family", family.about().name()),
            placement.length(),
            json,
            flags.options().has("n"));
    placement
        .lostBound()
        .ifPresent(remark -> remarks.add("At " + Lengths.text(placement.length()) + ", " + remark));
    return figures(
        start, family, count, BigInteger.valueOf(placement.length()), own(placement, count));
  }

  private OwnFigures own(Placement placement, Family.Count count) {
    Family family = placement.family();
    boolean slow =
        family instanceof CosetFamily
            && !(family instanceof OpenFamily)
            && family.about().constellation().endsWith("qam")
            && count.size().compareTo(Sizes.golay(MOST_OFFSETS, placement.m(), 4)) > 0;
    if (slow) {
      remarks.add(
          "With so many offsets, the mean power of the code is left out. 'distance' gives it.");
    }
    return slow || !count.distinct()
        ? OwnFigures.UNKNOWN
        : OwnFigures.quick(placement, placement.space());
  }

  private Row figures(
      Row row, Family family, Family.Count count, BigInteger length, OwnFigures own) {
    // A double cannot hold the rate at the largest m.
    BigDecimal rate =
        BigDecimal.valueOf(Sizes.log2(count.size()))
            .divide(new BigDecimal(length), new MathContext(12));
    row.with("population", Population.OfFamily.label(count.distinct()))
        .with("code_rate", rate)
        .with("size", count.size().toString())
        .with("claimed_size", count.claimed() == null ? null : count.claimed().toString())
        .with("bits", count.distinct() ? Sizes.codeBits(family, count.size()) : null);
    if (own.powerDiffers() && !json) {
      remarks.add(OwnFigures.EXPLANATION);
    }
    return json ? own.inJson(row) : (own.powerDiffers() ? own : OwnFigures.UNKNOWN).inTable(row);
  }
}
