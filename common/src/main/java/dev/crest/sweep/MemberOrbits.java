package dev.crest.sweep;

import dev.crest.family.Member;
import dev.crest.family.PhaseOrbits;
import dev.crest.family.Space;
import dev.crest.family.SymmetricSpace;
import java.util.function.BiFunction;
import java.util.function.LongFunction;

/**
 * The units of a curve whose members are measured one by one. A unit is a sample, or an orbit:
 * members with one peak, of which the <b>anchor</b> is measured. On 2^m adjacent tones an orbit has
 * the constant phases and the time shifts, if the space does. Elsewhere, and after a stage, it has
 * just the phases.
 *
 * @param size how many members an orbit has
 * @param anchors gives the member that a unit measures
 * @param images gives member k of an anchor's orbit
 */
record MemberOrbits(
    long size, LongFunction<Member> anchors, BiFunction<Member, Long, Member> images) {
  static MemberOrbits of(Curve curve, Space space) {
    if (curve.isSampled()) {
      return new MemberOrbits(1, unit -> curve.member(space, unit), (member, k) -> member);
    } else if (curve.isBare()
        && curve.tones().isPlain()
        && space instanceof SymmetricSpace symmetric) {
      return curve.allowsShift(symmetric.order())
          ? new MemberOrbits(
              (long) symmetric.order() * symmetric.order(), symmetric::anchor, symmetric::image)
          : new MemberOrbits(1, unit -> curve.member(space, unit), (member, k) -> member);
    }
    PhaseOrbits phases = new PhaseOrbits(space);
    return new MemberOrbits(
        phases.size(), phases::anchor, (member, k) -> phases.image(member, k.intValue()));
  }

  Member anchor(long unit) {
    return anchors.apply(unit);
  }

  Orbit around(Member anchor) {
    return k -> k == 0 ? anchor : images.apply(anchor, k);
  }
}
