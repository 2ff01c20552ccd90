package dev.crest.job.cli;

import dev.crest.family.Catalog;
import dev.crest.family.Factor;
import dev.crest.family.Family;
import dev.crest.family.Member;
import dev.crest.family.Overlap;
import dev.crest.family.Sizes;
import dev.crest.family.Space;
import dev.crest.family.WordList;
import dev.crest.job.study.Definitions;
import dev.crest.job.study.Placement;
import dev.crest.job.tables.Row;
import dev.crest.sequence.Sequence;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "compare",
    description = "Count the members that two families share, and those that they do not.",
    sortOptions = false)
final class CompareCommand extends JsonCommand {
  private static final int LONGEST_SHOWN = 64;

  @Mixin CompareFlags flags = new CompareFlags();

  @Override
  public Integer call() {
    Definitions definitions = flags.definitions(main());
    Catalog catalog = definitions.catalog();
    List<Placement> sides = flags.sides(definitions);
    Family a = sides.get(0).family();
    Family b = sides.get(1).family();
    Space first = sides.get(0).space();
    Space second = sides.get(1).space();
    Overlap overlap = Overlap.of(first, second);
    Sequence factor =
        overlap.onlyA().size().signum() == 0 ? null : Factor.between(first, second).orElse(null);
    Row row =
        new Row()
            .with("a", a.about().name())
            .with("b", b.about().name())
            .with("m", first.m())
            .with("n", first.length())
            .with("both", part(overlap.both(), a))
            .with("a_only", part(overlap.onlyA(), a))
            .with("b_only", part(overlap.onlyB(), b))
            .with("factor", factor == null ? null : ShowCommand.parts(factor))
            .with("a_constellation", a.about().constellation())
            .with("b_constellation", b.about().constellation());
    List<String> hints =
        Stream.of(hint(catalog, a, b), hint(catalog, b, a)).flatMap(Optional::stream).toList();
    if (json) {
      hints.forEach(this::note);
    }
    return answer(
        row,
        () ->
            "A is %s.\nB is %s.".formatted(Flags.Choice.describe(a), Flags.Choice.describe(b))
                + hints.stream().map(hint -> "\n" + hint).collect(Collectors.joining())
                + "\n\n"
                + TextTable.of(
                    List.of(
                        line("in both", overlap.both(), a),
                        line("in " + a.about().name() + " only (A)", overlap.onlyA(), a),
                        line("in " + b.about().name() + " only (B)", overlap.onlyB(), b)))
                + remark(overlap, factor));
  }

  /** For a family that has its default constellation, but also comes in the other's. */
  private Optional<String> hint(Catalog catalog, Family family, Family other) {
    String name = family.about().name();
    String theirs = other.about().constellation();
    boolean both =
        flags.constellations.isEmpty()
            && !(family instanceof WordList)
            && !family.about().constellation().equals(theirs)
            && catalog.variants(name).stream()
                .anyMatch(variant -> variant.about().constellation().equals(theirs));
    String hint =
        name
            + " also comes in "
            + theirs
            + ". To compare that, add --constellation "
            + theirs
            + ".";
    return both ? Optional.of(hint) : Optional.empty();
  }

  private static String remark(Overlap overlap, @Nullable Sequence factor) {
    if (factor != null) {
      return "\n\nThe two differ only by a constant factor: B is A times "
          + factor
          + ". So they have the same PMEPRs.";
    }
    boolean equal = overlap.onlyA().size().add(overlap.onlyB().size()).signum() == 0;
    return equal ? "\n\nThe two are equal." : "";
  }

  private static Row part(Overlap.Subset part, Family family) {
    Member example = part.example();
    return new Row()
        .with("members", part.size().toString())
        .with(
            "example",
            example == null
                ? null
                : new Row()
                    .with("family", family.about().name())
                    .with("index", example.index().toString())
                    .with("symbols", ShowCommand.parts(example.symbols())));
  }

  private static Row line(String where, Overlap.Subset part, Family family) {
    Member example = part.example();
    Sequence symbols = example == null ? null : example.symbols();
    return new Row()
        .with("members", where)
        .with("count", Sizes.brief(part.size()))
        .with(
            "example",
            example == null ? null : family.about().name() + " --index " + example.index())
        .with(
            "symbols",
            symbols == null || symbols.length() > LONGEST_SHOWN ? null : symbols.toString());
  }
}
