package dev.crest.sweep;

import dev.crest.family.Member;
import dev.crest.family.Space;
import dev.crest.family.Star;
import dev.crest.kernel.Lanes;
import dev.crest.kernel.MemberKernel;
import dev.crest.precise.Bracket;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Sequence;
import dev.crest.stats.Bins;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The members of a curve whose PMEPR is at most a limit, by the rule that bins them. The kernels
 * choose them. A coset's are measured once for each orbit of constant phase and time shift. For one
 * thread.
 */
public final class Codebook {
  /** A member that is kept, measured by the reference route. The star is null without a mate. */
  public record Entry(
      String index, Member member, Sequence symbols, double pmepr, @Nullable Double star) {}

  /** What the members of an orbit share, by the number of one. The PMEPR is NaN if they are cut. */
  private record Figures(long number, double pmepr, @Nullable Double star) {}

  private final Curve curve;
  private final Space space;
  private final double limit;
  private final MemberKernel memberKernel;
  private final Checks checks;

  /** The members of an orbit have indices that are close, so its figures are still here. */
  private final @Nullable Figures[] recent = new Figures[4099];

  /** For a curve without stages. An infinite limit keeps every member. */
  public Codebook(Curve curve, Space space, double limit) {
    this.curve = curve;
    this.space = space;
    this.limit = limit + Bins.TOLERANCE;
    checks = new Checks(curve, space);
    memberKernel = new MemberKernel(curve.tones(), curve.oversampling(), Lanes.best());
  }

  /** The member with this index, or this sample, if it is kept. */
  public Optional<Entry> entry(long number) {
    long anchor = curve.anchor(space, number);
    Figures figures = recent[(int) (anchor % recent.length)];
    if (figures == null || figures.number != anchor) {
      figures = measure(anchor);
      recent[(int) (anchor % recent.length)] = figures;
    }
    if (Double.isNaN(figures.pmepr)) {
      return Optional.empty();
    }
    Member member = curve.member(space, number);
    String index = curve.isSampled() ? member.index().toString() : Long.toString(number);
    return Optional.of(new Entry(index, member, member.symbols(), figures.pmepr, figures.star));
  }

  private Figures measure(long number) {
    Member member = curve.member(space, number);
    Bracket bracket = new Bracket(0, Double.POSITIVE_INFINITY);
    if (Double.isFinite(limit)) {
      double most =
          limit
              * (curve.normalization() == Normalization.SEQUENCE
                  ? member.symbols().energy()
                  : space.meanEnergy());
      Bracket.Goal goal = (low, high) -> low > most || high <= most;
      bracket = memberKernel.measure(member, goal).until(goal);
      if (bracket.low() > most) {
        return new Figures(number, Double.NaN, null);
      }
    }
    Sequence symbols = member.symbols();
    double peak = checks.confirm(member, symbols, bracket.low(), bracket.high());
    Double star =
        Star.of(member, symbols)
            .map(s -> s.on(curve.tones()).correlation().star() / checks.words().power(symbols))
            .orElse(null);
    return new Figures(number, peak / checks.words().power(symbols), star);
  }
}
