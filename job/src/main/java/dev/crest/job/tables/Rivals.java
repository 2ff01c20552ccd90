package dev.crest.job.tables;

import static dev.crest.job.tables.CurveResult.rounded;

import dev.crest.code.Distances;
import dev.crest.family.Family;
import dev.crest.family.ProvedBound;
import dev.crest.family.Sizes;
import dev.crest.family.Space;
import dev.crest.search.Novelty;
import dev.crest.search.Search;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Sequence;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A found family beside the built-in ones, each of which is built once. */
final class Rivals {
  private static final String DISTANCE = "distance_squared_over_es";

  /** Figures that differ by this share are equal. */
  private static final double EQUAL = 1e-9;

  /** Its row of the table {@code families}. */
  final Row found;

  /** The other rows of that: the families of the search's constellation. */
  final List<Row> alike = new ArrayList<>();

  /** The rows of {@code rivals}: those of any constellation that keep the search's bound. */
  final List<Row> within = new ArrayList<>();

  private final Search search;

  /** It also takes what they have out of the space's novelty. */
  Rivals(Search search, Space space, Distances.@Nullable Shell nearest, Novelty novelty) {
    this.search = search;
    found = row(search.options().name(), space);
    measure(found, space, nearest);
    for (Family family : Novelty.builtIn(search.options().m())) {
      Family.About about = family.about();
      boolean shares = Novelty.mayShare(family, search.options().constellation());
      if (shares || mayMatch(about)) {
        Space other = family.space(search.options().m());
        if (shares) {
          novelty.subtract(family, other);
        }
        add(about, other, shares);
      }
    }
  }

  /** The families of 256 points or more take long to build, and can seldom match the distance. */
  private boolean mayMatch(Family.About about) {
    return Stream.of(Constellation.QAM256, Constellation.QAM1024)
        .filter(points -> points.label().equals(about.constellation()))
        .allMatch(points -> found.number(DISTANCE) <= mostDistance(points, search.options().m()));
  }

  /**
   * Of a built-in family of these points. Each has a coset of 1+j alone, where d² is 2n, and a mean
   * energy within a tenth of the constellation's.
   */
  static double mostDistance(Constellation constellation, int m) {
    Sequence points = constellation.points();
    return Math.scalb(2.0, m) / (0.9 * points.energy() / points.length());
  }

  private void add(Family.About about, Space other, boolean shares) {
    String options = "all".equals(about.permutations()) ? " permutations=all" : "";
    Row row = row(about.name() + options, other);
    if (Boolean.TRUE.equals(row.get("within_bound"))) {
      measure(row, other, Distances.nearestIfCheap(other).orElse(null));
      Row rival = new Row();
      row.keySet().stream()
          .filter(column -> !column.equals("within_bound"))
          .forEach(column -> rival.with(column, row.get(column)));
      within.add(
          rival
              .with("family", about.name())
              .with("constellation", about.constellation())
              .with("permutations", about.permutations())
              .with("as_good", isAsGood(row)));
    }
    if (shares && about.constellation().equals(search.options().constellation().label())) {
      alike.add(row);
    }
  }

  /** Null if that depends on a distance that is not known. */
  private @Nullable Boolean isAsGood(Row row) {
    if (new BigInteger(row.text("members")).compareTo(new BigInteger(found.text("members"))) < 0
        || row.number("proved_bound") > found.number("proved_bound") * (1 + EQUAL)) {
      return false;
    }
    double ratio = row.number(DISTANCE) / found.number(DISTANCE);
    return Double.isNaN(ratio) ? null : ratio >= 1 - EQUAL;
  }

  private Row row(String name, Space of) {
    double bound = ProvedBound.pmepr(of, search.options().normalization());
    return new Row()
        .with("family", name)
        .with("members", of.size().toString())
        .with("code_rate", Sizes.rate(of.size(), of.m()))
        .with("mean_power", of.meanEnergy())
        .with("proved_bound", Double.isFinite(bound) ? rounded(bound) : null)
        .with("within_bound", search.options().admits(bound));
  }

  private static void measure(Row row, Space of, Distances.@Nullable Shell nearest) {
    if (nearest != null) {
      row.with(DISTANCE, rounded(nearest.distance() * of.length() / of.meanEnergy()))
          .with("neighbours", rounded(nearest.neighbours()));
    }
  }
}
