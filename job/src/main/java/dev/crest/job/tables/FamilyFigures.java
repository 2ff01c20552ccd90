package dev.crest.job.tables;

import static dev.crest.job.tables.CurveResult.rounded;

import dev.crest.code.Distances;
import dev.crest.family.ProvedBound;
import dev.crest.family.Sizes;
import dev.crest.family.Space;
import dev.crest.search.SearchOptions;
import java.math.BigInteger;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The figures by which a search compares one family with another, at the search's m.
 *
 * @param provedBound null if it has none
 * @param withinBound whether it is proved to keep the search's bound
 * @param nearest null if that is out of reach, or if it does not keep the bound
 */
public record FamilyFigures(
    String name,
    BigInteger members,
    double codeRate,
    double meanPower,
    @Nullable Double provedBound,
    boolean withinBound,
    @Nullable Nearest nearest) {
  /** Its least d²/Es, and how many neighbours a member has at that distance. */
  public record Nearest(double distance, double neighbours) {}

  /** The figures of a space, rounded as the tables have them, and so far without a distance. */
  static FamilyFigures of(String name, Space space, SearchOptions options) {
    double bound = ProvedBound.pmepr(space, options.normalization());
    return new FamilyFigures(
        name,
        space.size(),
        Sizes.rate(space.size(), space.m()),
        space.meanEnergy(),
        CurveResult.finite(bound),
        options.admits(bound),
        null);
  }

  /** With the first shell of its space, if that is known. */
  FamilyFigures with(Space space, Distances.@Nullable Shell shell) {
    return shell == null
        ? this
        : new FamilyFigures(
            name,
            members,
            codeRate,
            meanPower,
            provedBound,
            withinBound,
            new Nearest(
                rounded(shell.distance() * space.length() / space.meanEnergy()),
                rounded(shell.neighbours())));
  }

  /** The proved bound, or infinity. */
  public double bound() {
    return provedBound == null ? Double.POSITIVE_INFINITY : provedBound;
  }

  public OptionalDouble distance() {
    return nearest == null ? OptionalDouble.empty() : OptionalDouble.of(nearest.distance);
  }

  public FamilyFigures renamed(String other) {
    return new FamilyFigures(
        other, members, codeRate, meanPower, provedBound, withinBound, nearest);
  }
}
