package dev.crest.offset;

import dev.crest.offset.Window.Place;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is proved of the peaks of a census's offsets, as powers that are not normalized. The bounds
 * of windows are worked out when they are first needed. Threads may share it.
 */
public final class Bounds {
  /**
   * Weights on some variables, which are counted from the first of them. A gap between two is cut
   * to one variable, whose angle can already do all that more can.
   *
   * @param known a bound from elsewhere, which may end the search
   */
  private record PlacedWeights(
      Sequence weights, List<Integer> positions, Place place, double known) {}

  /** Where an offset's variables stand, as far as its bound can tell. */
  private record Placing(List<Integer> positions, boolean first, boolean last) {}

  /** So many windows of three variables are searched in about a second. */
  private static final int QUICK_WINDOWS = 2000;

  /** A wider window may take as long as so many of those. */
  private static final int WIDE_WINDOW = 500;

  /** That of the census, worked out once. */
  public final double meanEnergy;

  private final Census census;
  private final OffsetStars offsetStars;
  private final double[] stars;
  private final BitSet golay = new BitSet();
  private final @Nullable Double[] byWindows;
  private final Map<PlacedWeights, Double> searched;

  public Bounds(Census census) {
    this(census, new ConcurrentHashMap<>());
  }

  private Bounds(Census census, Map<PlacedWeights, Double> searched) {
    this.census = census;
    this.searched = searched;
    meanEnergy = census.meanEnergy();
    stars = new double[census.offsets().size()];
    byWindows = new Double[stars.length];
    offsetStars = new OffsetStars(census.m());
    for (int k = 0; k < stars.length; k++) {
      OffsetStars.StarValue star = offsetStars.of(census.offsets().get(k));
      stars[k] = star.power();
      golay.set(k, star.golay());
    }
  }

  /** Those of another census, which shares the windows that have been searched. */
  public Bounds forOther(Census other) {
    return new Bounds(other, searched);
  }

  /** The mean energy over n. */
  public double symbolEnergy() {
    return Math.scalb(meanEnergy, -census.m());
  }

  /** Infinite for an offset of too many variables. */
  public double star(int k) {
    return stars[k];
  }

  /** Whether the star proves every member of offset k to be a Golay sequence. */
  public boolean isGolay(int k) {
    return golay.get(k);
  }

  /** The lower of the star and the bound of the offset's windows. */
  public double proved(int k) {
    return Math.min(stars[k], byWindows(k));
  }

  /** Whether that of offset k is its window's, which over n is the same in a path of any length. */
  public boolean isByWindow(int k) {
    return Double.isFinite(byWindows(k)) && byWindows(k) <= stars[k] * (1 + 1e-7);
  }

  /**
   * The offsets whose weights keep their bound, over n, in a long path: at the same kind of place
   * if that has them there, and else wherever it has them. A window that is the whole of a short
   * path stands at just one end of a long one.
   */
  public BitSet lastingIn(Bounds longPath) {
    Map<Sequence, Map<Placing, Integer>> there = new HashMap<>();
    for (int k = 0; k < longPath.stars.length; k++) {
      Offset offset = longPath.census.offsets().get(k);
      if (offset.isTabled()) {
        there.computeIfAbsent(offset.weights(), w -> new HashMap<>()).put(longPath.placing(k), k);
      }
    }
    BitSet lasting = new BitSet();
    for (int k = 0; k < stars.length; k++) {
      if (isByWindow(k)) {
        Map<Placing, Integer> places =
            there.getOrDefault(census.offsets().get(k).weights(), Map.of());
        Integer same = places.get(placing(k));
        double most = Math.scalb(proved(k), longPath.census.m() - census.m()) * (1 + 1e-10);
        lasting.set(
            k,
            !places.isEmpty()
                && (same == null ? places.values() : List.of(same))
                    .stream()
                        .allMatch(
                            other -> longPath.isByWindow(other) && longPath.proved(other) <= most));
      }
    }
    return lasting;
  }

  private Placing placing(int k) {
    int[] at = census.offsets().get(k).positions();
    boolean any = at.length > 0;
    return new Placing(relative(at), any && at[0] == 0, any && at[at.length - 1] == census.m() - 1);
  }

  /** Whether the bounds of all the windows take about a second at most. */
  public boolean isQuick() {
    long work = 0;
    for (int k = 0; k < stars.length; k++) {
      List<Integer> at = placing(k).positions;
      int width = golay.get(k) ? 0 : at.get(at.size() - 1) + 1;
      work += width < 3 ? 0 : width == 3 ? 1 : WIDE_WINDOW;
    }
    return work <= QUICK_WINDOWS;
  }

  /** The largest proved peak, over n. */
  public double highest() {
    double peak =
        IntStream.range(0, stars.length).parallel().mapToDouble(this::proved).max().orElseThrow();
    return Math.scalb(peak, -census.m());
  }

  /** What the peaks of offset k are divided by: its members' own power, or the mean. */
  public double power(int k, Normalization normalization) {
    return normalization == Normalization.SEQUENCE ? census.energy(k) : meanEnergy;
  }

  /** The largest proved PMEPR, over each member's own power or over the mean. */
  public double pmepr(Normalization normalization) {
    return IntStream.range(0, stars.length)
        .parallel()
        .mapToDouble(k -> proved(k) / power(k, normalization))
        .max()
        .orElseThrow();
  }

  private double byWindows(int k) {
    if (golay.get(k)) {
      return stars[k]; // twice the energy, and no window's bound is less
    }
    Double bound = byWindows[k];
    if (bound == null) {
      Offset offset = census.offsets().get(k);
      bound =
          offset.isTabled()
              ? Math.scalb(bound(offset, placing(k)), census.m())
              : Double.POSITIVE_INFINITY;
      byWindows[k] = bound;
    }
    return bound;
  }

  /** Over n. A window that is the whole path has two places, and its factors may have one each. */
  private double bound(Offset offset, Placing at) {
    int width = at.positions.get(at.positions.size() - 1) + 1;
    // Where members reach the bound of a set, they do so on a ridge that would take long to search.
    double ofSets =
        width > 3 ? Math.scalb(offsetStars.ofSets(offset), -census.m()) : Double.POSITIVE_INFINITY;
    double bound = Double.POSITIVE_INFINITY;
    for (Place place : Place.values()) {
      if (place == Place.FIRST ? at.first : place == Place.LAST ? at.last : !at.first && !at.last) {
        bound =
            Math.min(
                bound,
                remembered(new PlacedWeights(offset.weights(), at.positions, place, ofSets)));
      }
    }
    if (at.first && at.last) {
      PlacedWeights whole =
          new PlacedWeights(offset.weights(), at.positions, Place.FIRST, Double.POSITIVE_INFINITY);
      for (int cut : cuts(whole).toArray()) {
        bound = Math.min(bound, product(whole, cut, Place.FIRST, Place.LAST, this::remembered));
      }
    }
    return bound;
  }

  private double remembered(PlacedWeights table) {
    Double known = searched.get(table);
    known = known != null ? known : search(table);
    searched.put(table, known);
    return known;
  }

  /** The bound on peak/n of an offset's weights at a kind of place. */
  public static double ofWindow(Offset offset, Place place) {
    return offset.positions().length == 0
        ? 2 * offset.symbolEnergy()
        : search(
            new PlacedWeights(
                offset.weights(), relative(offset.positions()), place, Double.POSITIVE_INFINITY));
  }

  private static List<Integer> relative(int[] positions) {
    List<Integer> relative = new ArrayList<>(List.of(0));
    for (int s = 1; s < positions.length; s++) {
      relative.add(relative.get(s - 1) + Math.min(2, positions[s] - positions[s - 1]));
    }
    return relative;
  }

  private static double search(PlacedWeights table) {
    List<Integer> at = table.positions;
    int cut =
        cuts(table).boxed().max(Comparator.comparingInt(s -> at.get(s) - at.get(s - 1))).orElse(0);
    Place start = table.place == Place.FIRST ? Place.FIRST : Place.INNER;
    Place end = table.place == Place.LAST ? Place.LAST : Place.INNER;
    double product =
        cut == 0 ? Double.POSITIVE_INFINITY : product(table, cut, start, end, Bounds::search);
    int width = at.get(at.size() - 1) + 1;
    // Across a gap the product is the whole window's bound.
    if (width > Window.WIDEST || (cut > 0 && at.get(cut) - at.get(cut - 1) > 1)) {
      return Math.min(product, table.known);
    }
    int[] entries = new int[1 << width];
    Arrays.setAll(
        entries, y -> IntStream.range(0, at.size()).map(s -> ((y >> at.get(s)) & 1) << s).sum());
    return Window.bound(table.weights.pick(entries), table.place, Math.min(product, table.known));
  }

  /** The variables before which the weights fall into two factors. */
  private static IntStream cuts(PlacedWeights table) {
    return IntStream.range(1, table.positions.size())
        .filter(s -> isProduct(table.weights, (1 << s) - 1));
  }

  /**
   * The halves of the bounds multiply, of the variables before a cut and of those after it, each at
   * its place.
   */
  private static double product(
      PlacedWeights table, int cut, Place start, Place end, ToDoubleFunction<PlacedWeights> bound) {
    List<Integer> at = table.positions;
    Sequence w = table.weights;
    PlacedWeights before =
        new PlacedWeights(
            w.pick(IntStream.range(0, 1 << cut).toArray()),
            at.subList(0, cut),
            start,
            Double.POSITIVE_INFINITY);
    PlacedWeights after =
        new PlacedWeights(
            w.pick(IntStream.range(0, w.length() >> cut).map(y -> y << cut).toArray()),
            at.subList(cut, at.size()).stream().map(position -> position - at.get(cut)).toList(),
            end,
            Double.POSITIVE_INFINITY);
    return bound.applyAsDouble(before)
        * bound.applyAsDouble(after)
        / (2 * (w.re(0) * w.re(0) + w.im(0) * w.im(0)));
  }

  /** Whether w(a, b)·w(0, 0) = w(a, 0)·w(0, b), for the variables a in a mask. */
  private static boolean isProduct(Sequence w, int before) {
    Sequence whole = Symbolwise.scaled(w, w);
    Sequence a = w.pick(IntStream.range(0, w.length()).map(y -> y & before).toArray());
    Sequence b = w.pick(IntStream.range(0, w.length()).map(y -> y & ~before).toArray());
    return whole.isCloseTo(Symbolwise.of(a, b), 1e-9);
  }
}
