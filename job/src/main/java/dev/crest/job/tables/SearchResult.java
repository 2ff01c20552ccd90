package dev.crest.job.tables;

import dev.crest.search.Search;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a search found, beside the built-in families. {@link SearchRows} stores it in the tables
 * that docs/search.md explains.
 *
 * @param everyM whether the found family's proved bound holds at every m
 * @param largest whether a larger family was ruled out
 * @param outside how many of its members no built-in family has
 * @param alike the built-in families of its constellation
 * @param rivals those of any constellation that keep the search's bound
 * @param frontier the largest family found under each of some bounds
 * @param tradeoff the largest found with each of some distances; empty unless a distance was asked
 *     for
 * @param gaps what it lacks because an earlier release made it
 */
public record SearchResult(
    Search search,
    FamilyFigures found,
    boolean everyM,
    boolean largest,
    BigInteger outside,
    List<FamilyFigures> alike,
    List<Rival> rivals,
    List<Step> frontier,
    List<Step> tradeoff,
    Set<OlderResults.SearchGap> gaps) {
  /**
   * A built-in family that keeps the search's bound.
   *
   * @param asGood whether it is at least as good as the found one in size, bound and distance
   *     together; null if that depends on a distance that is not known
   */
  public record Rival(
      FamilyFigures figures,
      String constellation,
      @Nullable String permutations,
      @Nullable Boolean asGood) {}

  /** The largest family found under a limit, which is a bound or a distance. */
  public record Step(double limit, BigInteger members, double codeRate) {}
}
