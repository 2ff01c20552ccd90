package dev.crest.family;

import dev.crest.sequence.Sequence;
import java.math.BigInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A space that is closed under A_i → A_i·ξ^(c + s·i) for all c and s in Z_H. These H² maps keep the
 * peak, so one anchor can stand for each orbit.
 */
public abstract sealed class SymmetricSpace extends Space
    permits CosetSpace, SumSpace, RecursionSpace, PointSpace {
  /** Of a space without offsets, so many symbols are drawn to meet all of its points. */
  private static final int DRAWN = 1 << 16;

  SymmetricSpace(int length) {
    super(length);
  }

  /** H. */
  public abstract int order();

  /**
   * A member of orbit k, for k below size/H². Unless overridden, the two lowest base-H digits of an
   * index are the ones that s and c add to.
   */
  public Member anchor(long k) {
    return unrank(BigInteger.valueOf(k * order() * order()));
  }

  @Override
  final int phases() {
    return order();
  }

  @Override
  final Stream<Sequence> points() {
    return rows()
        .distinct()
        .flatMap(row -> IntStream.range(0, row.length()).mapToObj(i -> row.pick(new int[] {i})))
        .distinct()
        .flatMap(
            point -> IntStream.range(0, order()).mapToObj(k -> point.rotated(order(), i -> k)));
  }

  /** Rows that have every point among them, up to a power of ξ. */
  Stream<Sequence> rows() {
    return LongStream.rangeClosed(0, DRAWN >> m()).mapToObj(i -> sample(1, i).symbols());
  }

  /** Element c + H·s of the member's orbit. */
  public final Member image(Member member, long element) {
    int c = (int) (element % order());
    int s = (int) (element / order());
    return find(member.symbols().rotated(order(), i -> c + s * i)).orElseThrow();
  }
}
