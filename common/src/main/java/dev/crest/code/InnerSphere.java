package dev.crest.code;

import dev.crest.family.Member;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;

/**
 * Lets one search run within another, as that for V does within that for a whole member 2U + V. It
 * translates the outer search's radius to the inner one's scale, and the inner one's cuts back.
 *
 * @param reach the radius that one of the outer sphere needs here
 * @param bound the reverse: the least outer distance that a distance here allows
 */
record InnerSphere(
    SearchLimits outer,
    DoubleUnaryOperator reach,
    DoubleUnaryOperator bound,
    ObjDoubleConsumer<Member> action)
    implements Sphere {
  /** For a search that only does something else with its members. */
  static InnerSphere same(SearchLimits outer, ObjDoubleConsumer<Member> action) {
    return new InnerSphere(outer, radius -> radius, distance -> distance, action);
  }

  /** For U or V alone, whose distances the factor 1+j doubles. */
  static InnerSphere halved(SearchLimits outer, ObjDoubleConsumer<Member> action) {
    return new InnerSphere(outer, radius -> radius / 2, distance -> 2 * distance, action);
  }

  @Override
  public double radius() {
    return outer.radius() < 0 ? Double.NEGATIVE_INFINITY : reach.applyAsDouble(outer.radius());
  }

  @Override
  public void offer(double distance, Member member) {
    action.accept(member, distance);
  }

  @Override
  public void cut(double distance) {
    outer.cut(bound.applyAsDouble(Math.max(0, distance)));
  }

  @Override
  public boolean wantsCuts() {
    return outer.wantsCuts();
  }

  @Override
  public void spend(long steps) {
    outer.spend(steps);
  }
}
