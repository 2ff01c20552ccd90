package dev.crest.code;

import dev.crest.family.Member;
import dev.crest.family.PointSpace;
import dev.crest.family.Space;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the message of the nearest word of a code, for an unscaled word. For one thread. */
public final class NearestWord {
  /** Distances that agree to this share of the energies are a tie, and the first found wins. */
  private static final double TIE = 1e-13;

  /** Some ten seconds. */
  private static final double MOST_STEPS = 5e9;

  private final Space space;
  private final Mapping mapping;

  /** Null for uncoded symbols. */
  private final @Nullable Decoder decoder;

  private NearestWord(Space space, Mapping mapping, @Nullable Decoder decoder) {
    this.space = space;
    this.mapping = mapping;
    this.decoder = decoder;
  }

  /** They share their tables. The first makes them, since a code may be sent but not decoded. */
  public static Supplier<NearestWord> of(Space space, Mapping mapping) {
    if (space instanceof PointSpace) {
      return () -> new NearestWord(space, mapping, null);
    }
    return new Supplier<>() {
      private @Nullable Supplier<Decoder> decoders;

      @Override
      public synchronized NearestWord get() {
        if (decoders == null) {
          decoders = Decoder.of(space);
        }
        return new NearestWord(space, mapping, decoders.get());
      }
    };
  }

  /**
   * The message.
   *
   * @throws TooLong if it takes too long, unless it is forced
   */
  BigInteger message(Sequence word, boolean forced) {
    if (decoder == null) {
      return messageOf(sliced(word));
    }
    Hunt hunt = new Hunt(word, forced);
    hunt.grow(word.energy(), space.meanEnergy(), () -> decoder.search(word, hunt));
    return hunt.best.orElseThrow();
  }

  /**
   * The same, but nothing if it is that of a known word of the code. Its distance is the first
   * radius, so one search is enough.
   */
  public Optional<BigInteger> nearerThan(Sequence known, Sequence word, boolean forced) {
    if (decoder == null) {
      return Optional.of(sliced(word))
          .filter(points -> !points.isCloseTo(known, 1e-9))
          .map(this::messageOf);
    }
    Hunt hunt = new Hunt(word, forced);
    hunt.open();
    hunt.shrink(Symbolwise.distance(word, known) - hunt.tie);
    decoder.search(word, hunt);
    return hunt.best;
  }

  /** Each word of the code that it finds makes its radius smaller. */
  private final class Hunt extends GrowingRadius implements Sphere {
    final double tie;
    Optional<BigInteger> best = Optional.empty();

    Hunt(Sequence word, boolean forced) {
      super(
          "the nearest word is out of reach: at this length and this far from the code, too many"
              + " words must be ruled out");
      allow(forced ? Double.POSITIVE_INFINITY : MOST_STEPS);
      tie = TIE * (word.energy() + space.meanEnergy());
    }

    @Override
    public void offer(double distance, Member member) {
      spend(64L * space.m() * space.m());
      Optional<BigInteger> message = mapping.message(member.index());
      if (message.isPresent()) {
        best = message;
        shrink(distance - tie);
      }
    }
  }

  private BigInteger messageOf(Sequence symbols) {
    return mapping.message(space.find(symbols).orElseThrow().index()).orElseThrow();
  }

  /** The nearest point to each symbol. */
  private Sequence sliced(Sequence word) {
    Constellation constellation = ((PointSpace) space).constellation();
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
