package dev.crest.job.cli;

import dev.crest.InputException;
import dev.crest.code.Distances;
import dev.crest.family.Family;
import dev.crest.family.Lengths;
import dev.crest.family.Space;
import dev.crest.job.study.Placement;
import dev.crest.job.study.Setting;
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
import picocli.CommandLine.Option;

@Command(
    name = "distance",
    description = "Give the least distances between a family's members, and their neighbours.",
    sortOptions = false)
final class DistanceCommand extends JsonCommand {
  private static final int MOST_SHELLS = 1000;

  @Mixin Flags.Placed flags = new Flags.Placed();

  @Option(
      names = "--shells",
      paramLabel = "N",
      description = "How many of the least distances. Default: 1.")
  String shells = "1";

  @Option(names = "--force", description = "Go on with a search that takes very long.")
  boolean force;

  private final List<Row> lines = new ArrayList<>();
  private final Set<String> remarks = new LinkedHashSet<>();

  @Override
  public Integer call() {
    int count =
        (int)
            new Setting(shells, "--shells")
                .whole(1, MOST_SHELLS, "a whole number from 1 to " + MOST_SHELLS);
    Family family = flags.family(main());
    List<Placement> placements = Placement.all(flags.options(), family);
    if (!json) {
      note("Measuring " + Flags.Choice.describe(family) + ".");
    }
    List<Row> rows = placements.stream().map(placement -> measure(placement, count)).toList();
    answer(rows, () -> TextTable.of(lines));
    remarks.forEach(this::note);
    return 0;
  }

  /** To twelve digits, which drops the rounding errors. */
  static double rounded(double value) {
    return new BigDecimal(value).round(new MathContext(12)).doubleValue();
  }

  /** Returns the object for JSON, and adds the lines of the table. */
  private Row measure(Placement placement, int count) {
    Family family = placement.family();
    Space space = placement.space();
    String length = Lengths.text(space.length());
    Distances found;
    try {
      found = Distances.of(space, count, force);
    } catch (InputException e) {
      String advice = count > 1 ? "Ask for fewer --shells, or add" : "Add";
      throw Flags.withForce(e, advice).at(family.about().name() + " at " + length);
    }
    double energy = space.meanEnergy() / space.length();
    List<String> pair = found.pair().stream().map(BigInteger::toString).toList();
    OwnFigures own = OwnFigures.of(placement, space, found, force);
    OwnFigures shown =
        differs(own, rounded(found.shells().get(0).distance() / energy), length)
            ? own
            : OwnFigures.UNKNOWN;
    List<Row> rows = new ArrayList<>();
    for (Distances.Shell shell : found.shells()) {
      Row row =
          new Row()
              .with("distance_squared", rounded(shell.distance()))
              .with("distance_squared_over_es", rounded(shell.distance() / energy))
              .with("neighbours", rounded(shell.neighbours()));
      rows.add(row);
      Row line =
          LengthColumns.addBoth(
              new Row().with("family", family.about().name()),
              space.length(),
              false,
              flags.options().has("n"));
      line.with("shell", rows.size());
      row.forEach(line::with);
      line.with("nearest_pair", rows.size() == 1 ? String.join(" and ", pair) : null);
      lines.add((rows.size() == 1 ? shown : OwnFigures.UNKNOWN).inTable(line));
    }
    if (rows.size() < count) {
      remarks.add("At " + length + " there are no further distances.");
    }
    return own.inJson(
        new Row()
            .with("family", family.about().name())
            .with("constellation", family.about().constellation())
            .with("permutations", family.about().permutations())
            .with("m", space.m())
            .with("n", space.length())
            .with("mean_symbol_energy", rounded(energy))
            .with("shells", rows)
            .with("nearest_pair", pair));
  }

  /**
   * Whether the code's figures are not the family's. It adds a remark if so, or if that is not
   * known.
   */
  private boolean differs(OwnFigures own, double family, String length) {
    Double distance = own.distance();
    boolean differs =
        own.powerDiffers() || (distance != null && Math.abs(distance / family - 1) >= 5e-7);
    if (differs && !json) {
      remarks.add(OwnFigures.EXPLANATION);
    }
    if (distance == null) {
      remarks.add(
          "At "
              + length
              + " the code's own d^2/Es would take long to find. Add --force to wait for it.");
    }
    return differs;
  }
}
