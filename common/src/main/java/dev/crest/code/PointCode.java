package dev.crest.code;

import dev.crest.InputException;
import dev.crest.family.PointSpace;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntUnaryOperator;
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
        space, new DigitLabels(space.length(), constellation.bits(), labels(constellation)));
  }

  /**
   * The bits of each point. The levels of each part of a QAM point are counted from the most
   * negative.
   */
  private static IntUnaryOperator labels(Constellation constellation) {
    if (constellation.isPsk()) {
      return DigitLabels::gray;
    }
    Sequence points = constellation.points();
    int half = constellation.bits() / 2;
    int top = (1 << half) - 1;
    return point ->
        DigitLabels.gray((int) (points.re(point) + top) / 2) << half
            | DigitLabels.gray((int) (points.im(point) + top) / 2);
  }

  @Override
  public Supplier<NearestWord> finders(Mapping mapping) {
    return () -> new NearestBySymbol(space, mapping);
  }

  /** The distances of one symbol are listed, and those of a word follow by doubling it m times. */
  @Override
  public Distances distances(int count, double patience) {
    Sequence all = space.constellation().points();
    List<Sequence> points =
        IntStream.range(0, all.length()).mapToObj(k -> all.pick(new int[] {k})).toList();
    NearestShells shells = new NearestShells(count + 1, Distances.EQUAL);
    for (Sequence a : points) {
      for (Sequence b : points) {
        shells.add(Symbolwise.distance(a, b), 1.0 / points.size());
      }
    }
    for (int k = 0; k < space.m(); k++) {
      shells = shells.squared();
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
