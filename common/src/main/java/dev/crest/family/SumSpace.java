package dev.crest.family;

import dev.crest.sequence.Sequence;
import dev.crest.stats.Draws;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * All (1+j)(2U + V), with the index of U above that of V. A 16-QAM point splits into two QPSK
 * points in one way only, so no two are equal.
 */
public final class SumSpace extends SymmetricSpace {
  private final SymmetricSpace base;

  SumSpace(SymmetricSpace base) {
    super(base.length());
    this.base = base;
  }

  /** The QPSK space. The lowest base-4 digit of its indices is the constant c. */
  public SymmetricSpace base() {
    return base;
  }

  @Override
  public int order() {
    return 4;
  }

  @Override
  public BigInteger size() {
    return base.size().pow(2);
  }

  /** The cross term of |2U + V|² averages to zero over the constant of V. */
  @Override
  public double meanEnergy() {
    return 10 * base.meanEnergy();
  }

  @Override
  public boolean hasEqualEnergies() {
    return false;
  }

  /** |(1+j)(2U + V)|² ≤ 2·(2|U| + |V|)². */
  @Override
  public double peakBound() {
    return 18 * base.peakBound();
  }

  public Member member(Member u, Member v) {
    return new SumMember(u, v, base.size());
  }

  /** The symbols of (1+j)(2U + V). */
  public static Sequence sum(Sequence u, Sequence v) {
    double[] re = new double[u.length()];
    double[] im = new double[u.length()];
    for (int i = 0; i < re.length; i++) {
      re[i] = 2 * (u.re(i) - u.im(i)) + v.re(i) - v.im(i);
      im[i] = 2 * (u.re(i) + u.im(i)) + v.re(i) + v.im(i);
    }
    return Sequence.of(re, im);
  }

  @Override
  public Member anchor(long k) {
    long size = base.size().longValueExact();
    return member(base.anchor(k / size), base.unrank(BigInteger.valueOf(k % size)));
  }

  @Override
  <R> R match(SpaceCases<R> cases) {
    return cases.sums(this);
  }

  @Override
  Member unrank(BigInteger index) {
    BigInteger[] parts = index.divideAndRemainder(base.size());
    return member(base.unrank(parts[0]), base.unrank(parts[1]));
  }

  @Override
  Member draw(Draws draws) {
    return member(base.draw(draws), base.draw(draws));
  }

  /** U is the quadrant of each symbol, and V what is left. */
  @Override
  Optional<Member> guess(Sequence a) {
    Sequence u =
        Sequence.of(
            length(),
            i -> (Math.signum(a.re(i)) + Math.signum(a.im(i))) / 2,
            i -> (Math.signum(a.im(i)) - Math.signum(a.re(i))) / 2);
    Sequence v =
        Sequence.of(
            length(),
            i -> (a.re(i) + a.im(i)) / 2 - 2 * u.re(i),
            i -> (a.im(i) - a.re(i)) / 2 - 2 * u.im(i));
    return base.find(u).flatMap(major -> base.find(v).map(minor -> member(major, minor)));
  }

  private record SumMember(Member u, Member v, BigInteger baseSize) implements Member {
    @Override
    public BigInteger index() {
      return u.index().multiply(baseSize).add(v.index());
    }

    @Override
    public Sequence symbols() {
      return sum(u.symbols(), v.symbols());
    }

    @Override
    public Map<String, Object> parameters() {
      return new TreeMap<>(Map.of("u", u.parameters(), "v", v.parameters()));
    }

    @Override
    public List<Member> parts() {
      return List.of(u, v);
    }
  }
}
