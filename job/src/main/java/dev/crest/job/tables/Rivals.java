package dev.crest.job.tables;

import dev.crest.code.Distances;
import dev.crest.family.Family;
import dev.crest.family.Space;
import dev.crest.search.Novelty;
import dev.crest.search.SearchOptions;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A found family beside the built-in ones, each of which is built once. */
final class Rivals {

  /** Figures that differ by this share are equal. */
  private static final double EQUAL = 1e-9;

  /** The built-in families of the search's constellation. */
  final List<FamilyFigures> alike = new ArrayList<>();

  /** Those of any constellation that keep the search's bound. */
  final List<SearchResult.Rival> within = new ArrayList<>();

  private final SearchOptions options;
  private final FamilyFigures found;

  /** It also takes what they have out of the found family's novelty. */
  Rivals(SearchOptions options, FamilyFigures found, Novelty novelty) {
    this.options = options;
    this.found = found;
    for (Family family : Novelty.builtIn(options.m())) {
      Family.About about = family.about();
      boolean shares = Novelty.mayShare(family, options.constellation());
      if (shares || mayMatch(about)) {
        Space other = family.space(options.m());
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
        .allMatch(
            points ->
                found.distance().orElse(Double.POSITIVE_INFINITY)
                    <= mostDistance(points, options.m()));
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
    FamilyFigures figures = FamilyFigures.of(about.name(), other, options);
    if (figures.withinBound()) {
      figures = figures.with(other, Distances.nearestIfCheap(other).orElse(null));
      within.add(
          new SearchResult.Rival(
              figures, about.constellation(), about.permutations(), isAsGood(figures)));
    }
    if (shares && about.constellation().equals(options.constellation().label())) {
      alike.add(
          "all".equals(about.permutations())
              ? figures.renamed(about.name() + " permutations=all")
              : figures);
    }
  }

  /** Null if that depends on a distance that is not known. */
  private @Nullable Boolean isAsGood(FamilyFigures rival) {
    if (rival.members().compareTo(found.members()) < 0
        || rival.bound() > found.bound() * (1 + EQUAL)) {
      return false;
    }
    if (rival.distance().isEmpty() || found.distance().isEmpty()) {
      return null;
    }
    return rival.distance().getAsDouble() / found.distance().getAsDouble() >= 1 - EQUAL;
  }
}
