package dev.crest.precoding;

import dev.crest.family.Digits;
import dev.crest.stats.Draws;

/**
 * The candidates of selected mapping: the word itself, and the word times fixed rows of random
 * turns. With more candidates, the earlier ones stay the same.
 */
public record SelectedMapping(int count, long seed) implements Candidates {
  /**
   * The draws whose bits, two at a time from the lowest on, are the turns of a candidate after the
   * first. Their numbers are negative, so that no sample of the same seed has them too.
   */
  public Draws draws(int candidate) {
    return new Draws(seed, -candidate);
  }

  @Override
  public int[] turns(int candidate, int length) {
    return candidate == 0 ? new int[length] : Digits.draw(draws(candidate), length, 2);
  }
}
