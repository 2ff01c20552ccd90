package dev.crest.code;

import dev.crest.family.Member;
import dev.crest.family.PointLabelling;
import dev.crest.family.RecursionSpace;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;

/**
 * The generalized Rudin–Shapiro sequences as a code. A message gives the digits of an index, in
 * base 4.
 */
record RecursionCode(RecursionSpace space) implements SearchedCode {
  @Override
  public Mapping mapping() {
    return new DigitMapping(space, new DigitLabels(3 * space.m() / 2 + 1, 2, PointLabelling::gray));
  }

  @Override
  public Supplier<Decoder> decoders() {
    return () -> new RecursionDecoder(space);
  }

  /** These sequences are a coset of a group, so the neighbours of one stand for those of all. */
  @Override
  public NeighbourSearch neighbours() {
    Member origin = space.member(BigInteger.ZERO);
    Decoder decoder = new RecursionDecoder(space);
    return (k, limits, finds) ->
        decoder.search(
            origin.symbols(),
            InnerSphere.same(
                limits, (found, distance) -> finds.add(distance, 1, () -> List.of(origin, found))));
  }

  /** Every member is a word. */
  @Override
  public double distanceOfWords(Distances family, double patience) {
    return family.least();
  }
}
