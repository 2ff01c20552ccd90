package dev.crest.family;

/**
 * Something that is done in its own way for each kind of {@link Space}. It stands in for a switch
 * over the sealed type, which Java 17 lacks: a new kind adds a method here, and the compiler then
 * names every place that must say what it does with that kind.
 *
 * <p>A plain {@code instanceof} is right only for a shortcut, where the code beside it is correct
 * for any space at all.
 */
public interface SpaceCases<R> {
  /** For a union of cosets, as most of the papers' families and all definitions are. */
  R cosets(CosetSpace space);

  /** For the sums (1+j)(2U + V). */
  R sums(SumSpace space);

  /** For the generalized Rudin–Shapiro sequences. */
  R recursion(RecursionSpace space);

  /** For uncoded symbols. */
  R points(PointSpace space);

  /** For the families of other lengths than 2^m: those from a base pair, and Chen's. */
  R phased(PhasedSpace space);

  /** For a user's list of words, and for a linear code. */
  R list(ListSpace space);

  /** The answer for one space. */
  default R of(Space space) {
    return space.match(this);
  }
}
