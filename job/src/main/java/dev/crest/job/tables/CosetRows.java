package dev.crest.job.tables;

import dev.crest.family.CosetMember;
import dev.crest.family.CosetSpace;
import dev.crest.job.store.Folder;
import dev.crest.stats.Bins;
import dev.crest.sweep.CosetRanges;
import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.Map;

/** The table {@code cosets}, and what its rows come to. */
public final class CosetRows {
  private final DoubleSummaryStatistics energies = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics pmeprs = new DoubleSummaryStatistics();

  /** Writes the cosets whose every member has a PMEPR of at most the limit. */
  public CosetRows(Iterable<CosetRanges.CosetRange> cosets, double limit, Folder folder)
      throws IOException {
    Tables.COSETS.write(
        folder,
        sink -> {
          for (CosetRanges.CosetRange coset : cosets) {
            pmeprs.accept(coset.least());
            pmeprs.accept(coset.largest());
            if (coset.largest() <= limit + Bins.TOLERANCE) {
              energies.accept(energy(coset.first()));
              sink.accept(row(coset));
            }
          }
        });
  }

  private static double energy(CosetMember member) {
    return member.space().energy(member.offsetNumber());
  }

  private static Row row(CosetRanges.CosetRange coset) {
    CosetMember first = coset.first();
    CosetSpace space = first.space();
    Map<String, Object> parameters = first.parameters();
    return new Row()
        .with("first_index", first.index().toString())
        .with("permutation", parameters.get("permutation"))
        .with("offset", parameters.get("offset"))
        .with("members", space.cosetSize().longValueExact())
        .with("energy", energy(first))
        .with("min_pmepr", coset.least())
        .with("max_pmepr", coset.largest());
  }

  /** Of each coset that was kept. */
  public DoubleSummaryStatistics energies() {
    return energies;
  }

  /** The ends of all ranges, also of those that were cut. */
  public DoubleSummaryStatistics pmeprs() {
    return pmeprs;
  }
}
