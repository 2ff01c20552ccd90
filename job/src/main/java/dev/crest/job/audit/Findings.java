package dev.crest.job.audit;

import static java.util.Objects.requireNonNull;

import dev.crest.family.Catalog;
import dev.crest.family.Family;
import dev.crest.family.Sizes;
import dev.crest.family.Space;
import dev.crest.family.Star;
import dev.crest.sequence.Correlation;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Sequence;
import dev.crest.sweep.Curve;
import dev.crest.sweep.Plan;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The findings on one paper, and the kinds of check that the papers share. */
final class Findings {
  private static final Catalog CATALOG = Catalog.builtIn();

  final List<Finding> all = new ArrayList<>();

  private final String paper;
  private final Map<String, Listing> listings = new HashMap<>();

  Findings(String paper) {
    this.paper = paper;
  }

  static Family family(String name) {
    return CATALOG.find(name);
  }

  static Family family(String name, @Nullable String constellation, @Nullable String permutations) {
    return CATALOG.find(name, constellation, permutations);
  }

  /** The papers' G, times a number. */
  static BigInteger g(long times, int m) {
    return Sizes.golay(times, m, 4);
  }

  /** A sequence from real and imaginary parts in turn. */
  static Sequence symbols(int... parts) {
    return Sequence.of(parts.length / 2, i -> parts[2 * i], i -> parts[2 * i + 1]);
  }

  /** (1+j)·Σ r_p·j^phase_p(i). */
  static Sequence qam(int length, int[] radii, List<IntUnaryOperator> phases) {
    List<Sequence> terms =
        IntStream.range(0, radii.length)
            .mapToObj(
                p -> Sequence.of(length, i -> radii[p], i -> radii[p]).rotated(4, phases.get(p)))
            .toList();
    return Sequence.of(
        length,
        i -> terms.stream().mapToDouble(term -> term.re(i)).sum(),
        i -> terms.stream().mapToDouble(term -> term.im(i)).sum());
  }

  /** The options that select a family at one m. */
  static String options(Family family, int m) {
    Family.About about = family.about();
    return "--family "
        + about.name()
        + (about.constellation().equals(family(about.name()).about().constellation())
            ? ""
            : " --constellation " + about.constellation())
        + ("all".equals(about.permutations()) ? " --permutations all" : "")
        + " -m "
        + m;
  }

  static String show(Family family, int m, BigInteger index) {
    return "show " + options(family, m) + " --index " + index;
  }

  private static String subject(Family family, int m) {
    return options(family, m)
        .replaceAll("--(family|constellation) ", "")
        .replace("--permutations all", "(all permutations)")
        .replace(" -m ", ", m = ");
  }

  static String decimals(double value, int places) {
    return String.format(Locale.ROOT, "%." + places + "f", value);
  }

  void add(
      String place,
      String claim,
      Object claimed,
      Object computed,
      @Nullable Boolean holds,
      String method,
      @Nullable String witness) {
    all.add(
        new Finding(
            paper,
            place,
            claim,
            text(claimed),
            text(computed),
            holds == null ? "not checked" : holds ? "confirmed" : "differs",
            method,
            witness));
  }

  private static String text(Object value) {
    return value instanceof BigInteger size ? Sizes.brief(size) : value.toString();
  }

  void equal(
      String place,
      String claim,
      Object claimed,
      Object computed,
      String method,
      @Nullable String witness) {
    add(place, claim, claimed, computed, claimed.equals(computed), method, witness);
  }

  /** A printed decimal holds if the value gives it when rounded or when cut off. */
  void printed(
      String place,
      String claim,
      String claimed,
      double computed,
      String method,
      @Nullable String witness) {
    int places = new BigDecimal(claimed).scale();
    add(
        place,
        claim,
        claimed,
        decimals(computed, 6),
        Stream.of(RoundingMode.HALF_UP, RoundingMode.DOWN)
            .anyMatch(
                mode ->
                    BigDecimal.valueOf(computed)
                        .setScale(places, mode)
                        .toPlainString()
                        .equals(claimed)),
        method,
        witness);
  }

  Listing listing(Family family, int m) {
    return listings.computeIfAbsent(options(family, m), key -> Listing.of(family, m));
  }

  void size(String place, Family family, int m, BigInteger claimed) {
    Listing listing = listing(family, m);
    equal(
        place,
        "size of " + subject(family, m),
        claimed,
        listing.size(),
        listing.method(),
        "count " + options(family, m));
  }

  void rate(String place, Family family, int m, String claimed) {
    Listing listing = listing(family, m);
    printed(
        place,
        "rate of " + subject(family, m),
        claimed,
        Sizes.rate(listing.size(), m),
        listing.method(),
        "count " + options(family, m));
  }

  void bound(String place, Family family, int m, double claimed) {
    bound(
        place,
        "PMEPR of ",
        new Curve(family, m, 0, 1, Peak.EXACT, Normalization.CODE, 0.1, false),
        claimed);
  }

  void bound(String place, String what, Curve curve, double claimed) {
    Plan plan = new Plan(curve);
    BigInteger index = requireNonNull(plan.run().max()).index();
    double largest = curve.pmepr(plan.space(), plan.space().member(index).symbols());
    atMost(
        place,
        what + subject(curve.family(), curve.m()),
        claimed,
        largest,
        "the supremum of every member",
        show(curve.family(), curve.m(), index)
            + (curve.normalization() == Normalization.SEQUENCE ? " --normalization sequence" : ""));
  }

  void atMost(
      String place,
      String claim,
      double claimed,
      double largest,
      String method,
      @Nullable String witness) {
    add(
        place,
        claim,
        "at most " + new BigDecimal(decimals(claimed, 6)).stripTrailingZeros().toPlainString(),
        decimals(largest, 6),
        largest <= claimed + 1e-9,
        method,
        witness);
  }

  /** The star of each member of a space, in the order of the indices. */
  static Stream<Correlation> correlations(Space space) {
    return LongStream.range(0, space.size().longValueExact())
        .mapToObj(i -> space.member(BigInteger.valueOf(i)))
        .map(member -> Star.of(member, member.symbols()).orElseThrow().correlation());
  }

  void star(String place, Family family, int m, double claimed) {
    Space space = family.space(m);
    double[] stars = correlations(space).mapToDouble(Correlation::star).toArray();
    int largest =
        IntStream.range(0, stars.length)
            .reduce((a, b) -> stars[b] > stars[a] ? b : a)
            .orElseThrow();
    atMost(
        place,
        "star of " + subject(family, m),
        claimed,
        stars[largest] / space.meanEnergy(),
        "the correlations of every member",
        show(family, m, BigInteger.valueOf(largest)));
  }

  void complementary(String place, Family family, int m) {
    Space space = family.space(m);
    equal(
        place,
        "complementary members of " + subject(family, m),
        space.size(),
        BigInteger.valueOf(correlations(space).filter(Correlation::isComplementary).count()),
        "the correlations of every member",
        null);
  }

  /** The command that shows these symbols as a member, if they are one. */
  static @Nullable String lookUp(Family family, Sequence symbols) {
    int m = Integer.numberOfTrailingZeros(symbols.length());
    return family
        .space(m)
        .find(symbols)
        .map(member -> show(family, m, member.index()))
        .orElse(null);
  }
}
