package dev.crest.job.compute;

import dev.crest.channel.Amplifier;
import dev.crest.channel.ChannelModel;
import dev.crest.channel.CodePeak;
import dev.crest.channel.Errors;
import dev.crest.channel.Levels;
import dev.crest.channel.OperatingPoint;
import dev.crest.channel.Receiver;
import dev.crest.channel.Transmitter;
import dev.crest.code.Distances;
import dev.crest.code.UnscaledCode;
import dev.crest.family.Family;
import dev.crest.job.study.SimulatedCurve;
import dev.crest.job.tables.ChannelColumns;
import dev.crest.job.tables.ErrorCurve;
import dev.crest.job.tables.ErrorCurve.Amplified;
import dev.crest.job.tables.ErrorCurve.Distortion;
import dev.crest.job.tables.ErrorCurve.Effort;
import dev.crest.job.tables.ErrorCurve.LargestPmepr;
import dev.crest.job.tables.ErrorCurve.PeakPower;
import dev.crest.job.tables.ErrorCurve.Point;
import dev.crest.job.tables.ErrorCurve.Rate;
import dev.crest.job.tables.ErrorCurve.SentCode;
import dev.crest.job.tables.PlacementColumns;
import dev.crest.job.tables.StageColumns;
import dev.crest.stats.Interval;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the points of one simulated curve share, since it does not depend on the noise: the
 * transmitter, its levels and its peak. It turns the counts at those points into the curve's
 * result.
 */
final class MeasuredLink {

  /** An error vector magnitude is the root of a difference, and has no more decimals than these. */
  private static final double EVM_STEPS = 1e7;

  private final SimulatedCurve curve;
  private final Transmitter transmitter;
  private final Levels levels;
  private final PeakPower peak;

  /** The peak over the mean power, in dB and not yet rounded. */
  private final double headroom;

  /**
   * The family's nearest neighbours. They say nothing of words that a stage has distorted, or of
   * fading.
   */
  private final Distances.@Nullable Shell nearest;

  /**
   * For a transmitter without an amplifier, whose words have this peak. It can take some seconds.
   */
  MeasuredLink(SimulatedCurve curve, Transmitter transmitter, Levels levels, CodePeak pmepr) {
    this.curve = curve;
    this.transmitter = transmitter;
    this.levels = levels;
    boolean bounded = Double.isFinite(pmepr.high());
    headroom = decibels(bounded ? pmepr.high() : pmepr.low());
    peak = new LargestPmepr(digits(pmepr.low()), bounded ? digits(pmepr.high()) : pmepr.high());
    nearest =
        transmitter.chain().distorts() || !(curve.channel() instanceof ChannelModel.NoFading)
            ? null
            : Distances.nearestIfCheap(transmitter.code().space()).orElse(null);
  }

  /** For one with an amplifier. */
  MeasuredLink(SimulatedCurve curve, Transmitter transmitter, Levels levels, Amplifier amplifier) {
    this.curve = curve;
    this.transmitter = transmitter;
    this.levels = levels;

    headroom = decibels(levels.outputBackoff(transmitter, amplifier));

    peak =
        new Amplified(
            amplifier.backoff(),
            amplifier.smoothness(),
            decimals(headroom),
            decimals(levels.outOfBand()),
            curve.maxOutOfBand());
    nearest = null;
  }

  OperatingPoint at(double ebn0) {
    return new OperatingPoint(levels, ebn0, curve.seed(), curve.channel());
  }

  Point point(double ebn0, Errors errors, double seconds) {
    int bits = transmitter.code().bits();
    double words = (double) errors.words();
    return new Point(
        ebn0,
        decimals(ebn0 + headroom),
        errors.words(),
        rate(errors.wordErrors(), errors.wordErrors() / words, errors.wordInterval()),
        rate(errors.bitErrors(), errors.bitErrors() / words / bits, errors.bitInterval(bits)),
        nearest == null ? null : digits(at(ebn0).estimate(nearest, bits)),
        seconds);
  }

  ErrorCurve result(List<Point> points) {
    Family.About family = curve.placement().family().about();
    UnscaledCode code = transmitter.code();
    return new ErrorCurve(
        curve.name(),
        curve.figure(),
        new SentCode(
            family.name(),
            family.constellation(),
            family.permutations(),
            curve.placement().m(),
            code.space().length(),
            PlacementColumns.of(curve.placement()),
            code.bits()),
        StageColumns.of(curve.stages()),
        ChannelColumns.of(curve.channel(), Receiver.isExact(transmitter, curve.channel())),
        new Effort(curve.seed(), curve.errors(), curve.maxWords()),
        peak,
        new Distortion(
            transmitter.chain().distorts()
                ? Math.rint(levels.evm(code) * EVM_STEPS) / EVM_STEPS
                : null,
            levels.sample() == 0 ? null : levels.sample()),
        points);
  }

  private static Rate rate(long errors, double value, Interval interval) {
    return new Rate(errors, value, digits(interval.low()), digits(interval.high()));
  }

  private static double decibels(double ratio) {
    return 10 * StrictMath.log10(ratio);
  }

  /** Nine digits leave out those that depend on the processor, and so do nine decimals of a dB. */
  private static double digits(double value) {
    return new BigDecimal(value).round(new MathContext(9)).doubleValue();
  }

  private static double decimals(double decibels) {
    return Math.rint(decibels * 1e9) / 1e9 + 0.0;
  }
}
