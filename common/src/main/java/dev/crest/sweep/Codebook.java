package dev.crest.sweep;

import dev.crest.family.Member;
import dev.crest.family.Space;
import dev.crest.family.Star;
import dev.crest.kernel.Gauge;
import dev.crest.kernel.Lanes;
import dev.crest.precise.Reading;
import dev.crest.sequence.Sequence;
import dev.crest.stats.Bins;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The members of a curve whose PMEPR is at most a limit, by the rule that bins them. For one
 * thread.
 */
public final class Codebook {
  /** A member that is kept, measured by the reference route. The star is null without a mate. */
  public record Entry(Member member, Sequence symbols, double pmepr, @Nullable Double star) {}

  private final Curve curve;
  private final Space space;
  private final double limit;
  private final Gauge gauge;

  /** An infinite limit keeps every member. */
  public Codebook(Curve curve, Space space, double limit) {
    this.curve = curve;
    this.space = space;
    this.limit = limit + Bins.TOLERANCE;
    gauge = new Gauge(curve.m(), curve.oversampling(), Lanes.best());
  }

  /** The member with this index, or this sample, if it is kept. */
  public Optional<Entry> entry(long number) {
    Member member =
        curve.isSampled()
            ? space.sample(curve.seed(), number)
            : space.member(BigInteger.valueOf(number));
    if (limit < Double.POSITIVE_INFINITY && exceeds(member)) {
      return Optional.empty();
    }
    Sequence symbols = member.symbols();
    Double star =
        Star.of(member, symbols)
            .map(s -> s.correlation().star() / curve.power(space, symbols))
            .orElse(null);
    return Optional.of(new Entry(member, symbols, curve.pmepr(space, symbols), star));
  }

  private boolean exceeds(Member member) {
    double peak = limit * (curve.ownPower() ? member.symbols().energy() : space.meanEnergy());
    Reading.Goal goal = (low, high) -> low > peak || high <= peak;
    return gauge.measure(member, goal).until(goal).low() > peak;
  }
}
