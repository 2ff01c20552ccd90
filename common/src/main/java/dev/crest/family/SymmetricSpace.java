package dev.crest.family;

import java.math.BigInteger;

/**
 * A space that is closed under A_i → A_i·ξ^(c + s·i) for all c and s in Z_H. These H² maps keep the
 * peak, so one anchor can stand for each orbit.
 */
public abstract class SymmetricSpace extends Space {
  SymmetricSpace(int m) {
    super(m);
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

  /** Element c + H·s of the member's orbit. */
  public final Member image(Member member, long element) {
    int c = (int) (element % order());
    int s = (int) (element / order());
    return find(member.symbols().rotated(order(), i -> c + s * i)).orElseThrow();
  }
}
