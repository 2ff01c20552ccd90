package dev.crest.search;

import dev.crest.InputException;
import dev.crest.definition.Definition;
import dev.crest.offset.Bounds;
import dev.crest.offset.Offset;
import dev.crest.offset.Window.Place;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Sequence;
import dev.crest.stats.Draws;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/**
 * Goes through every table of weights up to a search's window, and keeps those with a low bound.
 * This is the part of a search that runs on the cluster.
 *
 * <p>A table passes if its bound is at most the search's PMEPR times the sum of its mean symbol
 * energy and a <b>slack</b>, and at most a cap. Quick tests drop nearly all, and only the rest get
 * their certain bound.
 *
 * <p>The coefficients take up an affine phase, so the entry at 0 and those with one variable set
 * have phase 0. A <b>unit</b> fixes the first entries of a table: all but the last, or W_0 for
 * three variables. Shard s has every {@link #SHARDS}-th unit from the s-th. Checkpoints count
 * shards, so that is part of their format.
 */
public final class Sieve implements Serializable {
  /** A prime, so that each shard has units of every kind. */
  public static final int SHARDS = 4093;

  /** The estimate tries so many units of three variables, and a share of their partners. */
  private static final int SAMPLED_UNITS = 512;

  private static final int SAMPLED_PARTNER = 17;

  /** The tables that a core gets through in a second, in the Golay search at 64-QAM. */
  private static final double BEST_PACE = 5e10;

  /** Takes the tables that a quick test leaves. */
  private interface Survivors {
    void accept(int width, Place place, long code);
  }

  final double slack;

  /** The energy, with the slack, at which a table's limit meets the cap. */
  private final double capped;

  private final SearchOptions options;
  private final Constellation constellation;
  private final int bits;
  private final int bases;

  Sieve(SearchOptions options, double slack) {
    this(options, slack, Double.POSITIVE_INFINITY);
  }

  /** Passes every table that may be in the search's family, up to a cap on peak/n. */
  static Sieve upTo(SearchOptions options, double cap) {
    return new Sieve(options, options.isByTable() ? 0 : cap, cap);
  }

  private Sieve(SearchOptions options, double slack, double cap) {
    this.options = options;
    this.slack = slack;
    capped = cap / options.pmepr();
    constellation = options.constellation();
    bits = constellation.bits();
    bases = (1 << bits) / constellation.order();
    if (options.window() == 3 && bits > PartnerIndex.MOST_BITS) {
      double tables = Math.pow(2, 8.0 * bits) / Math.pow(constellation.order(), 4);
      throw new InputException(
          String.format(
              Locale.ROOT,
              "this search is hopeless: %s has %.1e tables of 3 variables. At the pace of the"
                  + " quickest search that is about %,.0f core-hours, with an index of %,.0f GB on"
                  + " each executor. Use --window 2",
              constellation.label(),
              tables,
              roughly(tables / BEST_PACE / 3600),
              roughly(Math.pow(2, 4.0 * bits) / 1e9)));
    }
  }

  /** To two digits. */
  static double roughly(double estimate) {
    return new BigDecimal(estimate).round(new MathContext(2)).doubleValue();
  }

  /** How many tables the window has, up to an affine phase. */
  public long tables() {
    int order = Integer.numberOfTrailingZeros(constellation.order());
    return 1L << ((bits << options.window()) - order * (options.window() + 1));
  }

  private long units(int width) {
    return width < 2
        ? (width == 0 ? 1 : bases)
        : ((long) bases * bases * bases) << (bits * (width - 2));
  }

  private double limit(double energy) {
    double power = energy + slack;
    return SearchOptions.limit(
        options.pmepr(), power < capped ? power : capped); // Math.min is slower
  }

  /** The tables that pass, of the shards from one up to another. */
  public List<WeightTable> run(long from, long to) {
    Sequence points = constellation.points();
    List<WeightTable> passed = new ArrayList<>();
    Tries tries =
        new Tries(
            (width, place, code) -> {
              WeightTable table = new WeightTable(width, place, code, 0);
              if (table.isTight(constellation)) {
                Offset offset = table.offset(constellation, points, 0, SearchOptions.WIDEST);
                double bound = Bounds.ofWindow(offset, place);
                if (bound <= limit(offset.symbolEnergy())) {
                  table = new WeightTable(width, place, code, bound);
                  passed.add(table);
                  if (place == Place.FIRST && width > 0) {
                    passed.add(table.mirrored(constellation));
                  }
                }
              }
            },
            1);
    for (long shard = from; shard < to; shard++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("interrupted before shard " + shard);
      }
      for (int width = 0; width <= options.window(); width++) {
        for (long unit = shard; unit < units(width); unit += SHARDS) {
          tries.unit(width, unit);
        }
      }
    }
    return passed;
  }

  /** About how many offsets will pass at the search's m, from the quick test of some units. */
  double estimate() {
    return IntStream.rangeClosed(2, options.window()).mapToDouble(this::estimate).sum();
  }

  private double estimate(int width) {
    int step = width == 3 && bits > 4 ? SAMPLED_PARTNER : 1;
    AtomicLong hits = new AtomicLong();
    Survivors count =
        (k, place, code) -> {
          WeightTable table = new WeightTable(k, place, code, 0);
          int uses = place == Place.FIRST ? 2 : table.uses(options.m());
          hits.addAndGet(table.isTight(constellation) ? uses : 0);
        };
    Tries tries = new Tries(count, step);
    Draws draws = new Draws(width, 0);
    // Units of two variables are quick. It ends early if the answer is far too many.
    int most = width == 2 ? 16 * SAMPLED_UNITS : SAMPLED_UNITS;
    double estimate = 0;
    for (int tried = 1;
        tried <= most && (tried <= most / 16 || estimate < 5.0 * Definition.MAX_CHOICES);
        tried++) {
      tries.unit(width, draws.below(units(width)));
      estimate = (double) hits.get() * step / tried * units(width);
    }
    return estimate;
  }

  /** The quick tests, which pass all that the bound does. For one thread. */
  private final class Tries {
    private final Survivors sink;
    private final int step;
    private final HalfTable whole = new HalfTable(constellation, 1, 1, 1, -1);
    private final HalfTable w0 = new HalfTable(constellation, 1, 1, 1, 1);
    private final HalfTable w1 = PartnerIndex.half(constellation);
    private final double least = PartnerIndex.leastEnergy(constellation);
    private final double peak = PartnerIndex.peakEnergy(constellation);

    /** It tries every step-th partner. */
    Tries(Survivors sink, int step) {
      this.sink = sink;
      this.step = step;
    }

    void unit(int width, long unit) {
      long order = constellation.order();
      if (width < 2) {
        for (long base = 0; base < bases; base++) {
          long code = ((unit * order) << bits) + base * order;
          sink.accept(width, Place.FIRST, code);
          if (width > 0) {
            sink.accept(width, Place.INNER, code);
          }
        }
        return;
      }
      long first = 0;
      long rest = unit;
      for (int entry = 0; entry < 3; entry++, rest /= bases) {
        first |= (rest % bases * order) << (bits * entry);
      }
      if (width == 2) {
        pairs(first);
      } else {
        triples(w0.load(first | (rest << (3 * bits))));
      }
    }

    private void pairs(long first) {
      if (whole.load(first).energy / 2 > limit(peak)) {
        return; // a bound is twice the energy at least, and point 0 has the least
      }
      for (long last = 0; last < 1 << bits; last++) {
        whole.load(first | (last << (3 * bits)));
        double limit = 2 * limit(whole.energy / 4);
        for (int inner = 0; inner < 2 && whole.isWithin(limit, inner == 1); inner++) {
          sink.accept(2, inner == 1 ? Place.INNER : Place.FIRST, whole.code);
        }
      }
    }

    private void triples(HalfTable half) {
      // A table has most room at its highest energy, or where its limit meets the cap.
      double most = Math.min((half.energy + 4 * peak) / 8, capped - slack);
      most = Math.max(most, (half.energy + 4 * least) / 8);
      PartnerIndex.of(constellation)
          .forEachNear(-half.x(), -half.y(), 2 * (limit(most) - 2 * most), step, this::triple);
    }

    private void triple(int partner) {
      double limit = 4 * limit((w0.energy + w1.load(partner).energy) / 8);
      for (int inner = 0; inner < 2 && whole.sumsAreWithin(w0, w1, limit, inner == 1); inner++) {
        long code = 0;
        for (int entry = 0; entry < 4; entry++) {
          int y = entry % 2 + entry / 2 * 4;
          code |= (long) w0.point(entry) << (bits * y);
          code |= (long) w1.point(entry) << (bits * (y + 2));
        }
        sink.accept(3, inner == 1 ? Place.INNER : Place.FIRST, code);
      }
    }
  }
}
