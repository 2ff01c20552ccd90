package dev.crest.job.analyze;

import dev.crest.family.Family;
import dev.crest.family.Member;
import dev.crest.family.Space;
import dev.crest.sequence.Sequence;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Looks the user's sequences up in a family, at whichever m their length has. */
public final class Membership {
  /** Enough for symbols typed to four decimals, once they are scaled back. */
  private static final double TOLERANCE = 2e-3;

  private final Family family;
  private final Map<Integer, Space> spaces = new HashMap<>();

  public Membership(Family family) {
    this.family = family;
  }

  /** The member with these symbols, unscaled or at a mean symbol energy of 1. */
  public Optional<Member> find(Sequence symbols) {
    int m = Integer.numberOfTrailingZeros(symbols.length());
    if (symbols.length() != 1 << m || !family.about().takes(m)) {
      return Optional.empty();
    }
    Space space = spaces.computeIfAbsent(m, family::space);
    return DoubleStream.of(1, Math.sqrt(space.meanEnergy() / space.length()))
        .mapToObj(
            scale ->
                Sequence.of(
                    symbols.length(), i -> scale * symbols.re(i), i -> scale * symbols.im(i)))
        .flatMap(scaled -> nearest(scaled).filter(exact -> exact.isCloseTo(scaled, TOLERANCE)))
        .flatMap(exact -> space.find(exact).stream())
        .findFirst();
  }

  /** The nearest Gaussian integers, and the nearest 16th roots of unity. */
  private static Stream<Sequence> nearest(Sequence a) {
    return Stream.of(
        Sequence.of(a.length(), i -> Math.rint(a.re(i)), i -> Math.rint(a.im(i))),
        Sequence.of(a.length(), i -> 1, i -> 0)
            .rotated(16, i -> (int) Math.round(Math.atan2(a.im(i), a.re(i)) * 8 / Math.PI)));
  }
}
