package dev.crest.sweep;

import dev.crest.family.Member;
import java.util.function.Supplier;

/** The member that is being evaluated, and the others that have its peak. */
interface Orbit extends Supplier<Member> {
  /** Element k of the orbit. */
  Member image(long k);

  /** The evaluated member itself. */
  @Override
  default Member get() {
    return image(0);
  }
}
