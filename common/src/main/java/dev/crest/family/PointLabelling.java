package dev.crest.family;

import dev.crest.sequence.Constellation;
import dev.crest.sequence.Sequence;
import java.util.function.IntUnaryOperator;

/**
 * The bits that stand for each point of a constellation, its <b>label</b>. Neighbouring points
 * differ in one bit.
 */
public final class PointLabelling {
  private PointLabelling() {}

  /** The Gray code, which labels 0, 1, 2 and 3 as 00, 01, 11 and 10. */
  public static int gray(int digit) {
    return digit ^ digit >> 1;
  }

  /**
   * By the number of the point. The levels of each part of a QAM point are counted from the most
   * negative.
   */
  public static IntUnaryOperator of(Constellation constellation) {
    if (constellation.isPsk()) {
      return PointLabelling::gray;
    }
    Sequence points = constellation.points();
    int half = constellation.bits() / 2;
    int top = (1 << half) - 1;
    return point ->
        gray((int) (points.re(point) + top) / 2) << half | gray((int) (points.im(point) + top) / 2);
  }
}
