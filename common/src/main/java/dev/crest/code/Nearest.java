package dev.crest.code;

import dev.crest.family.Member;
import dev.crest.family.PointSpace;
import dev.crest.family.Space;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Sequence;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the message of the nearest word of a code. Safe to share. */
final class Nearest {
  /** Distances that agree to this share of the energies are a tie, and the first found wins. */
  private static final double TIE = 1e-13;

  /** Some ten seconds. */
  private static final double MOST_STEPS = 5e9;

  private final Space space;
  private final Mapping mapping;
  private @Nullable Supplier<Decoder> decoders;

  Nearest(Space space, Mapping mapping) {
    this.space = space;
    this.mapping = mapping;
  }

  /** Not made before, since a code that cannot be decoded can still be sent. */
  private synchronized Supplier<Decoder> decoders() {
    if (decoders == null) {
      decoders = Decoder.of(space);
    }
    return decoders;
  }

  /**
   * For an unscaled word.
   *
   * @throws TooLong if it takes too long, unless it is forced
   */
  BigInteger message(Sequence word, boolean forced) {
    if (space instanceof PointSpace points) {
      Member member = space.find(sliced(word, points.constellation())).orElseThrow();
      return mapping.message(member.index()).orElseThrow();
    }
    GrowingRadius limits =
        new GrowingRadius(
            "the nearest word is out of reach: at this length and this far from the code, too many"
                + " words must be ruled out");
    limits.allow(forced ? Double.POSITIVE_INFINITY : MOST_STEPS);
    double tie = TIE * (word.energy() + space.meanEnergy());
    Deque<BigInteger> better = new ArrayDeque<>();
    Sphere sphere =
        InnerSphere.same(
            limits,
            (member, distance) -> {
              limits.spend(64L * space.m() * space.m());
              Optional<BigInteger> message = mapping.message(member.index());
              if (message.isPresent()) {
                better.add(message.get());
                limits.shrink(distance - tie);
              }
            });
    Decoder decoder = decoders().get();
    limits.grow(word.energy(), space.meanEnergy(), () -> decoder.search(word, sphere));
    return better.getLast();
  }

  /** The nearest point to each symbol. */
  private static Sequence sliced(Sequence word, Constellation constellation) {
    if (constellation.isPsk()) {
      int order = constellation.order();
      return Sequence.of(word.length(), i -> 1, i -> 0)
          .rotated(
              order,
              i -> (int) Math.rint(Math.atan2(word.im(i), word.re(i)) / (2 * Math.PI) * order));
    }
    int top = (1 << (constellation.bits() / 2)) - 1;
    return Sequence.of(word.length(), i -> level(word.re(i), top), i -> level(word.im(i), top));
  }

  private static double level(double part, int top) {
    return Math.max(-top, Math.min(top, 2 * Math.floor(part / 2) + 1));
  }
}
