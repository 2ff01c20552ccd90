package dev.crest.family;

import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import java.util.Comparator;
import java.util.Optional;

/** Finds out whether one space is another with every symbol multiplied by a constant. */
public final class Factor {
  private Factor() {}

  /**
   * The c, as one symbol of 12 decimals, for which B = c·A. Of several, the nearest to the positive
   * real axis.
   */
  public static Optional<Sequence> between(Space a, Space b) {
    if (!a.size().equals(b.size())) {
      return Optional.empty();
    }
    Sequence member = a.sample(1, 0).symbols();
    double norm = member.re(0) * member.re(0) + member.im(0) * member.im(0);
    Sequence inverse = Sequence.of(1, i -> member.re(0) / norm, i -> -member.im(0) / norm);
    double gain = b.meanEnergy() / a.meanEnergy();
    return b.points()
        .map(point -> Symbolwise.scaled(point, inverse))
        .filter(c -> Math.abs(c.energy() / gain - 1) < 1e-9)
        .sorted(Comparator.comparingDouble(c -> Math.abs(Math.atan2(c.im(0), c.re(0)) - 1e-9)))
        .filter(c -> b.find(Symbolwise.scaled(member, c)).isPresent())
        .filter(c -> Overlap.shared(a, c, b).equals(a.size()))
        .findFirst()
        .map(
            c ->
                Sequence.of(
                    1,
                    i -> Math.rint(1e12 * c.re(0)) / 1e12,
                    i -> Math.rint(1e12 * c.im(0)) / 1e12));
  }
}
