package dev.crest.search;

import dev.crest.offset.Offset;
import dev.crest.offset.PhaseOffset;
import dev.crest.offset.Shape;
import dev.crest.offset.Window.Place;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Sequence;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One of the things that a search tries: a point of the constellation for each value of a few
 * neighbouring variables, at a kind of place on the path. Put at a position, it becomes an offset.
 *
 * <p>Its two outer variables both matter, or it would be a narrower table. It is packed into a
 * long, so that millions can travel and be saved.
 *
 * @param code the numbers of the points as digits, from the lowest; bit s of an entry's number is
 *     the table's variable s
 * @param bound on peak/n
 */
public record WeightTable(int width, Place place, long code, double bound) {
  static final Comparator<WeightTable> ORDER =
      Comparator.comparingInt(WeightTable::width)
          .thenComparing(WeightTable::place)
          .thenComparingLong(WeightTable::code);

  private int[] points(Constellation constellation) {
    int bits = constellation.bits();
    return IntStream.range(0, 1 << width)
        .map(y -> (int) (code >> (bits * y)) & ((1 << bits) - 1))
        .toArray();
  }

  /** Whether the weights depend on both outer variables. */
  boolean isTight(Constellation constellation) {
    int[] w = points(constellation);
    return width == 0
        || IntStream.of(1, 1 << (width - 1))
            .allMatch(bit -> IntStream.range(0, w.length).anyMatch(y -> w[y] != w[y ^ bit]));
  }

  /** A table of the first place as it stands at the last, where it has the same bound. */
  WeightTable mirrored(Constellation constellation) {
    int[] w = points(constellation);
    long mirror = 0;
    for (int y = 0; y < w.length; y++) {
      mirror |= (long) w[y] << (constellation.bits() * Shape.reversed(y, width));
    }
    return new WeightTable(width, Place.LAST, mirror, bound);
  }

  /** Where its first variable may stand, counted from 0. */
  IntStream starts(int m) {
    return switch (place) {
      case FIRST -> IntStream.of(0);
      case INNER -> IntStream.range(1, m - width);
      case LAST -> IntStream.of(m - width);
    };
  }

  /** How many offsets it stands for, and 1 if m has no place for it. */
  int uses(int m) {
    return place == Place.INNER ? Math.max(1, m - width - 1) : 1;
  }

  /** Given the constellation's points. */
  Offset offset(Constellation constellation, Sequence all, int start, int m) {
    int[] positions = IntStream.range(start, start + width).toArray();
    return constellation.isPsk()
        ? PhaseOffset.ofTable(constellation.order(), points(constellation), positions, m, List.of())
        : new Shape(all.pick(points(constellation)), at -> "").at(positions);
  }

  /** The mean of |w|². */
  double energy(Constellation constellation, Sequence all) {
    return all.pick(points(constellation)).energy() / (1 << width);
  }

  /** As a definition lists it. There a constant takes two entries. */
  String text(Constellation constellation, Sequence all) {
    int[] w = points(constellation);
    return IntStream.range(0, Math.max(2, w.length))
        .map(y -> w[Shape.reversed(y, width)])
        .mapToObj(point -> constellation.isPsk() ? "xi^" + point : all.symbol(point))
        .collect(Collectors.joining(" "));
  }
}
