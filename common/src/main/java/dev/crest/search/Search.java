package dev.crest.search;

import java.util.List;

/**
 * A search for a large family under a bound on the PMEPR. A {@link BoundSearch} asks for nothing
 * else, and a {@link DistanceSearch} also keeps the members apart.
 *
 * <p>A search does not run its sieves itself. It hands them to a {@link Sifter}, which may use a
 * cluster.
 */
public sealed interface Search permits BoundSearch, DistanceSearch {
  /**
   * Runs every shard of a sieve. Each pass of a search has its own number, which names its
   * checkpoints.
   */
  interface Sifter {
    List<WeightTable> run(int pass, Sieve sieve) throws Exception;
  }

  SearchOptions options();

  /** Refuses a search that is hopeless, within seconds. */
  void check();

  /** It tells the observer what it does between the passes. */
  FoundFamily run(Sifter sifter, SearchObserver observer) throws Exception;

  /** Sentences on what the family keeps besides its bound, for the top of its definition. */
  List<String> promises();
}
