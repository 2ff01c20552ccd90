package dev.crest.code;

import dev.crest.family.PointSpace;
import dev.crest.sequence.Sequence;
import java.math.BigInteger;
import java.util.stream.IntStream;

/** Uncoded words, in which every beginning goes on with every point. A choice is its letter. */
final class PointBranches implements WordBranches {
  private final PointSpace space;
  private final Mapping mapping;
  private final int points;

  /** The points of the even places, and then those of the odd ones, which differ in π/2-BPSK. */
  private final Sequence alphabet;

  PointBranches(PointSpace space, Mapping mapping) {
    this.space = space;
    this.mapping = mapping;
    Sequence plain = space.constellation().points();
    points = plain.length();
    Sequence inTurn =
        space.staggered(plain.pick(IntStream.range(0, 2 * points).map(k -> k / 2).toArray()));
    alphabet =
        inTurn.pick(
            IntStream.range(0, 2 * points).map(k -> 2 * (k % points) + k / points).toArray());
  }

  @Override
  public Sequence alphabet() {
    return alphabet;
  }

  @Override
  public int first(int beginning, int place) {
    return place % 2 * points;
  }

  @Override
  public int end(int beginning, int place) {
    return first(beginning, place) + points;
  }

  @Override
  public int letter(int choice, int place) {
    return choice;
  }

  @Override
  public BigInteger message(int last, int[] letters) {
    return mapping.message(space.find(alphabet.pick(letters)).orElseThrow().index()).orElseThrow();
  }
}
