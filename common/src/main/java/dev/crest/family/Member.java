package dev.crest.family;

import dev.crest.sequence.Sequence;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/** One sequence of a family, with the parameters that made it. */
public interface Member {
  /** Its number in its {@link Space}. */
  BigInteger index();

  /** The unscaled symbols. */
  Sequence symbols();

  /** The construction's parameters by name: numbers, text, and lists or maps of these. */
  Map<String, Object> parameters();

  /** The ways in which the construction completes these symbols to a pair or a set. */
  default List<List<Sequence>> sets(Sequence symbols) {
    return List.of();
  }

  /** The members of another family that this one is the sum of. */
  default List<Member> parts() {
    return List.of();
  }
}
