package dev.crest.job.tables;

import static java.util.Objects.requireNonNull;

import dev.crest.family.CosetSpace;
import dev.crest.family.Family;
import dev.crest.family.PhasedSpace;
import dev.crest.family.ProvedBound;
import dev.crest.family.Sizes;
import dev.crest.family.Space;
import dev.crest.job.store.Folder;
import dev.crest.job.study.NamedCurve;
import dev.crest.job.tables.CurveSummary.Checking;
import dev.crest.job.tables.CurveSummary.Counterexample;
import dev.crest.job.tables.CurveSummary.Measuring;
import dev.crest.job.tables.CurveSummary.Peaks;
import dev.crest.job.tables.CurveSummary.PmeprBounds;
import dev.crest.sequence.Normalization;
import dev.crest.stats.Tally;
import dev.crest.sweep.Curve;
import dev.crest.sweep.Mode;
import dev.crest.sweep.SentWords;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A finished curve, and its rows in the tables of a run. */
public record CurveResult(NamedCurve named, Tally tally, double seconds, ProvedBound proved) {

  public CurveResult(NamedCurve named, Tally tally, double seconds) {
    this(
        named,
        tally,
        seconds,
        !named.curve().isBare()
            ? ProvedBound.NONE
            : ProvedBound.of(
                named.curve().family(),
                named.plan().space(),
                named.curve().normalization(),
                named.curve().tones()));
  }

  public static void write(List<CurveResult> results, Folder folder) throws IOException {
    RunTables.write(
        results.stream().map(CurveResult::ccdf).toList(),
        sink -> {
          for (CurveResult result : results) {
            result.offsets(sink);
          }
        },
        folder);
  }

  /**
   * To 12 decimals, which drops the digits that depend on the processor. Doubles decide it unless
   * it is close.
   */
  public static double rounded(double value) {
    double scaled = value * 1e12;
    boolean clear = Math.abs(value) < 100 && Math.abs(scaled - Math.rint(scaled)) < 0.45;
    return clear
        ? Math.rint(scaled) / 1e12 + 0.0
        : BigDecimal.valueOf(value).setScale(12, RoundingMode.HALF_EVEN).doubleValue();
  }

  public long inTopBin() {
    long[] bins = tally.histogram().keys();
    return tally.histogram().get(bins[bins.length - 1]);
  }

  private CurveSummary summary() {
    Curve curve = named.curve();
    Space space = named.plan().space();
    Family.About family = curve.family().about();
    BigInteger claimed =
        curve.length() == 1 << curve.m() && family.takes(curve.m())
            ? curve.family().claimedSize(curve.m())
            : null;
    Tally.Violation violation = tally.violation();
    return new CurveSummary(
        named.name(),
        named.figure(),
        new Population.OfFamily(
            family.name(),
            family.constellation(),
            family.permutations(),
            space.isDistinct(),
            space.size().toString(),
            claimed == null ? null : claimed.toString(),
            Sizes.rate(space)),
        curve.m(),
        space.length(),
        PlacementColumns.of(named.placement()),
        StageColumns.of(named.stages()),
        new Measuring(
            curve.mode(),
            curve.mode() == Mode.WEIGHTED ? curve.tail() : null,
            NamedCurve.oversampling(curve),
            curve.normalization(),
            curve.binWidth(),
            curve.seed()),
        peaks(space),
        bounds(curve, space),
        new Checking(
            curve.checkAll() ? "all" : "spot",
            tally.checked(),
            tally.violations(),
            violation == null
                ? null
                : new Counterexample(violation.index().toString(), violation.reason())),
        seconds);
  }

  /** The tally names the two members, and the reference route measures them. */
  private Peaks peaks(Space space) {
    SentWords words = named.plan().words();
    BigInteger min = requireNonNull(tally.min()).index();
    BigInteger max = requireNonNull(tally.max()).index();
    return new Peaks(
        tally.members(),
        words.meanEnergy(),
        rounded(words.pmepr(space.member(min).symbols())),
        min.toString(),
        rounded(words.pmepr(space.member(max).symbols())),
        max.toString());
  }

  private PmeprBounds bounds(Curve curve, Space space) {
    if (!curve.keepsBound()) {
      return PmeprBounds.NONE;
    }
    // A claim is about the PMEPR over the family's mean power.
    boolean meanPower = curve.normalization() == Normalization.CODE || space.hasEqualEnergies();
    return new PmeprBounds(
        meanPower ? curve.family().about().claims().pmepr() : null,
        finite(star(space, curve.normalization())),
        finite(proved.pmepr()),
        proved.everyM());
  }

  /** Where a space has no star of its own, its bound is one. */
  private static double star(Space space, Normalization normalization) {
    if (space instanceof CosetSpace cosets) {
      return IntStream.range(0, cosets.offsetCount())
          .mapToDouble(k -> cosets.bounds().star(k) / cosets.bounds().power(k, normalization))
          .max()
          .orElseThrow();
    }
    return space instanceof PhasedSpace phased
        ? phased.starBound() / space.meanEnergy()
        : ProvedBound.pmepr(space, normalization);
  }

  /** A bound as a table has it: rounded, or null if it is infinite. */
  static @Nullable Double finite(double bound) {
    return Double.isFinite(bound) ? rounded(bound) : null;
  }

  private CcdfRows ccdf() {
    return new CcdfRows(summary(), tally.histogram(), named.plan().ccdf(tally));
  }

  private void offsets(Table.Sink sink) throws IOException {
    if (named.plan().space() instanceof CosetSpace space) {
      boolean bounded = named.curve().keepsBound();
      for (int k = 0; k < space.offsetCount(); k++) {
        long members = tally.offsetMembers().get(k);
        double power = space.bounds().power(k, named.curve().normalization());
        sink.accept(
            new Row()
                .with("curve", named.name())
                .with("offset", space.offset(k).formula())
                .with("energy", space.energy(k) / space.meanEnergy())
                .with("star", bounded ? finite(space.bounds().star(k) / power) : null)
                .with("golay", space.bounds().isGolay(k))
                .with("members", members)
                .with(
                    "max_threshold",
                    members == 0 ? null : named.curve().bins().threshold(tally.offsetTops().get(k)))
                .with("proved_bound", bounded ? finite(space.bounds().proved(k) / power) : null)
                .with("every_m", proved.everyM(k)));
      }
    }
  }
}
