package dev.crest.sweep;

import dev.crest.family.Lengths;
import dev.crest.family.Member;

/** Two things that Crest has worked out cannot both be true. No family is to blame for that. */
public final class Contradiction extends IllegalStateException {
  /** How the message begins. Spark may pass on nothing but its text. */
  public static final String OPENING = "a fault in Crest, not in the family: ";

  public Contradiction(String finding) {
    super(OPENING + finding);
  }

  Contradiction(Curve curve, Member member, String finding) {
    this(
        "member %s of %s (%s) at %s %s. No result was written"
            .formatted(
                member.index(),
                curve.family().about().name(),
                curve.family().about().constellation(),
                Lengths.text(curve.length()),
                finding));
  }
}
