package dev.crest.family;

import dev.crest.sequence.Sequence;
import dev.crest.sequence.Turn;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Looks the user's sequences up in a family, at whichever length they have. */
public final class Membership {
  /** Enough for symbols typed to four decimals, once they are scaled back. */
  private static final double TOLERANCE = 2e-3;

  /** The sequence is the constant, which has one symbol, times the member. */
  public record Multiple(Member member, Sequence constant) {}

  private record Point(double re, double im) {
    static Point of(Sequence a, int i) {
      return new Point(a.re(i), a.im(i));
    }

    double norm() {
      return re * re + im * im;
    }

    Point over(Point z) {
      return new Point((re * z.re + im * z.im) / z.norm(), (im * z.re - re * z.im) / z.norm());
    }

    /** In thousandths of a radian, so that rounding does not choose between two constants. */
    long angle() {
      return Math.round(1000 * Math.atan2(im, re));
    }
  }

  private final Family family;
  private final boolean qam;

  private final Map<Space, List<Point>> points = new HashMap<>();
  private final Map<Integer, Space> spaces = new HashMap<>();

  public Membership(Family family) {
    this.family = family;
    qam = !family.about().constellation().endsWith("psk");
  }

  /** All that a symbol of a space can be, and perhaps some more. */
  private List<Point> points(Space space) {
    String name = family.about().constellation();
    if (!qam) {
      return IntStream.range(0, 16)
          .mapToObj(k -> new Point(Turn.cos(k, 16), Turn.sin(k, 16)))
          .toList();
    }
    if (!name.matches("(16|64|256|1024)qam")) {
      return space.points().map(point -> Point.of(point, 0)).distinct().toList();
    }
    int reach = (int) Math.sqrt(Integer.parseInt(name.replace("qam", ""))) - 1;
    List<Point> grid = new ArrayList<>();
    for (int re = -reach; re <= reach; re += 2) {
      for (int im = -reach; im <= reach; im += 2) {
        grid.add(new Point(re, im));
      }
    }
    return grid;
  }

  /**
   * The member of which this is a multiple. Several may be: the constants 1 and 1/√(mean symbol
   * energy) come first, and then the one nearest to the positive real axis.
   */
  public Optional<Multiple> find(Sequence symbols) {
    if (!family.takesLength(symbols.length())) {
      return Optional.empty();
    }
    Space space = spaces.computeIfAbsent(symbols.length(), family::spaceOfLength);
    Point largest =
        IntStream.range(0, symbols.length())
            .mapToObj(i -> Point.of(symbols, i))
            .max(Comparator.comparingDouble(Point::norm))
            .orElseThrow();
    List<Point> usual =
        List.of(new Point(1, 0), new Point(Math.sqrt(space.length() / space.meanEnergy()), 0));
    return usual.stream()
        .flatMap(constant -> match(space, symbols, nearest(symbols, constant), constant).stream())
        .findFirst()
        .or(
            () ->
                points.computeIfAbsent(space, this::points).stream()
                    .map(largest::over)
                    .filter(guess -> startsWell(symbols, guess))
                    .sorted(
                        Comparator.comparingLong((Point c) -> Math.abs(c.angle()))
                            .thenComparingLong(c -> -c.angle())
                            .thenComparingDouble(c -> -c.norm()))
                    .map(guess -> nearest(symbols, guess))
                    .flatMap(exact -> match(space, symbols, exact, fit(symbols, exact)).stream())
                    .findFirst());
  }

  /** A quick test of the first symbols, which spares most guesses the full one. */
  private boolean startsWell(Sequence symbols, Point guess) {
    Sequence start = symbols.pick(IntStream.range(0, Math.min(8, symbols.length())).toArray());
    return nearest(start, guess).isCloseTo(over(start, guess), 10 * TOLERANCE);
  }

  private static Optional<Multiple> match(Space space, Sequence symbols, Sequence exact, Point c) {
    return exact.isCloseTo(over(symbols, c), TOLERANCE)
        ? space
            .find(exact)
            .map(member -> new Multiple(member, Sequence.of(1, i -> c.re, i -> c.im)))
        : Optional.empty();
  }

  /** The constant by least squares. */
  private static Point fit(Sequence a, Sequence exact) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < a.length(); i++) {
      re += a.re(i) * exact.re(i) + a.im(i) * exact.im(i);
      im += a.im(i) * exact.re(i) - a.re(i) * exact.im(i);
    }
    return new Point(re / exact.energy(), im / exact.energy());
  }

  private static Sequence over(Sequence a, Point c) {
    return Sequence.of(a.length(), i -> Point.of(a, i).over(c).re, i -> Point.of(a, i).over(c).im);
  }

  /** The Gaussian integers or the 16th roots of unity that are nearest to symbols/constant. */
  private Sequence nearest(Sequence symbols, Point constant) {
    Sequence a = over(symbols, constant);
    return qam
        ? Sequence.of(a.length(), i -> Math.rint(a.re(i)), i -> Math.rint(a.im(i)))
        : Sequence.of(a.length(), i -> 1, i -> 0)
            .rotated(16, i -> (int) Math.round(Math.atan2(a.im(i), a.re(i)) * 8 / Math.PI));
  }
}
