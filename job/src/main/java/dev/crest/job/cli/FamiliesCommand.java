package dev.crest.job.cli;

import dev.crest.family.Catalog;
import dev.crest.family.Claims;
import dev.crest.family.Family;
import dev.crest.job.report.Rounding;
import dev.crest.job.tables.Row;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "families", description = "List the families, with source, size and bound.")
final class FamiliesCommand extends JsonCommand {
  @Mixin Flags.Define define = new Flags.Define();

  @Override
  public Integer call() {
    Catalog catalog = define.definitions(main()).catalog();
    List<Row> rows =
        catalog.names().stream()
            .flatMap(name -> catalog.variants(name).stream())
            .map(this::row)
            .toList();
    return answer(
        rows,
        () ->
            TextTable.of(rows)
                + "\n\n"
                + "G = (m!/2)*4^(m+1) and n = 2^m, unless a row gives n. The first row of a family"
                + " is its default. uncoded also takes any n.\n"
                + "The columns bound and complementary are claims, which 'run' checks.");
  }

  private Row row(Family family) {
    Family.About about = family.about();
    Claims claims = about.claims();
    return new Row()
        .with("family", about.name())
        .with("constellation", about.constellation())
        .with("permutations", about.permutations())
        .with("m", family.lengths())
        .with("size", about.size())
        .with("bound", json ? claims.pmepr() : Rounding.up(claims.pmepr(), 6))
        .with(
            "complementary",
            json || claims.complementary() ? claims.complementary() : "not claimed")
        .with("source", about.source());
  }
}
