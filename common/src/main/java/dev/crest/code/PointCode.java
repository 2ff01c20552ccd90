package dev.crest.code;

import dev.crest.InputException;
import dev.crest.family.PointLabelling;
import dev.crest.family.PointSpace;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Uncoded symbols as a code. The symbols are independent, so nothing has to be searched: each
 * carries its own bits, is decoded alone, and adds its own distance.
 */
record PointCode(PointSpace space) implements CodeKind {
  @Override
  public Mapping mapping() {
    Constellation constellation = space.constellation();
    return new DigitMapping(
        space,
        new DigitLabels(space.length(), constellation.bits(), PointLabelling.of(constellation)));
  }

  @Override
  public Supplier<NearestWord> finders(Mapping mapping) {
    return () -> new NearestBySymbol(space, mapping);
  }

  /**
   * The distances of one symbol are listed, and those of a word follow by doubling it, and adding
   * one more where n has that bit.
   */
  @Override
  public Distances distances(int count, double patience) {
    Sequence all = space.constellation().points();
    List<Sequence> points =
        IntStream.range(0, all.length()).mapToObj(k -> all.pick(new int[] {k})).toList();
    NearestShells one = new NearestShells(count + 1, Distances.EQUAL);
    for (Sequence a : points) {
      for (Sequence b : points) {
        one.add(Symbolwise.distance(a, b), 1.0 / points.size());
      }
    }
    NearestShells shells = one;
    for (int bit = Integer.highestOneBit(space.length()) / 2; bit > 0; bit /= 2) {
      shells = shells.beside(shells);
      shells = (space.length() & bit) == 0 ? shells : shells.beside(one);
    }
    List<Distances.Shell> found = shells.list(1).stream().skip(1).toList();
    if (found.stream().anyMatch(shell -> Double.isInfinite(shell.neighbours()))) {
      throw new InputException("the last of so many shells have over 1e308 neighbours");
    }
    // Points 0 and 1 are neighbours in every constellation.
    return new Distances(found, List.of(BigInteger.ZERO, BigInteger.ONE));
  }

  /** Every member is a word. */
  @Override
  public double distanceOfWords(Distances family, double patience) {
    return family.least();
  }
}
