package dev.crest.job.tables;

import dev.crest.channel.Amplifier;
import dev.crest.channel.CodePeak;
import dev.crest.channel.Errors;
import dev.crest.channel.Levels;
import dev.crest.channel.OperatingPoint;
import dev.crest.channel.Transmitter;
import dev.crest.code.Distances;
import dev.crest.code.UnscaledCode;
import dev.crest.family.Family;
import dev.crest.job.study.SimulatedCurve;
import dev.crest.stats.Interval;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * What the points of a curve share, and their rows in the table of errors. The peak and the nearest
 * neighbours are for a curve without an amplifier.
 */
public record ErrorRows(
    SimulatedCurve curve,
    UnscaledCode code,
    Levels levels,
    @Nullable CodePeak peak,
    Distances.@Nullable Shell nearest) {

  /** Any less power out of the band is rounding error. */
  private static final double FLOOR = 1e-20;

  /** It can take some seconds. */
  public static ErrorRows of(SimulatedCurve curve, UnscaledCode code) {
    Transmitter transmitter = new Transmitter(code, curve.stages().list());
    Levels levels = Levels.of(transmitter);
    return transmitter.isBare()
        ? new ErrorRows(
            curve,
            code,
            levels,
            CodePeak.of(code),
            Distances.nearestIfCheap(code.space()).orElse(null))
        : new ErrorRows(curve, code, levels, null, null);
  }

  public Transmitter transmitter() {
    return new Transmitter(code, curve.stages().list());
  }

  public OperatingPoint point(double ebn0) {
    return new OperatingPoint(levels, ebn0, curve.seed());
  }

  public Row row(OperatingPoint point, Errors errors, double seconds) {
    Family.About family = curve.family().about();
    Row row =
        new Row()
            .with("curve", curve.name())
            .with("figure", curve.figure())
            .with("family", family.name())
            .with("constellation", family.constellation())
            .with("permutations", family.permutations())
            .with("m", curve.m())
            .with("n", 1 << curve.m())
            .with("seed", curve.seed())
            .with("errors", curve.errors())
            .with("max_words", curve.maxWords())
            .with("bits", code.bits())
            .with("ebn0_db", point.ebn0())
            .with("words", errors.words())
            .with("word_errors", errors.wordErrors())
            .with("bit_errors", errors.bitErrors())
            .with("seconds", seconds);
    double words = (double) errors.words();
    addRate(row, "wer", errors.wordErrors() / words, errors.wordInterval());
    addRate(row, "ber", errors.bitErrors() / words / code.bits(), errors.bitInterval(code.bits()));
    if (nearest != null) {
      row.with("wer_estimate", digits(point.estimate(nearest, code.bits())));
    }
    if (peak != null) {
      row.with("pmepr_low", digits(peak.low()))
          .with("pmepr_high", digits(peak.high()))
          .with("peak_ebn0_db", decimals(point.ebn0() + decibels(peak.high())));
    }
    Amplifier amplifier = curve.stages().find(Amplifier.class).orElse(null);
    if (amplifier != null) {
      double backoff = decibels(levels.outputBackoff(code, amplifier));
      double leak = Math.max(FLOOR, levels.outside() / levels.inBand());
      row.with("backoff_db", amplifier.backoff())
          .with("smoothness", amplifier.smoothness())
          .with("output_backoff_db", decimals(backoff))
          .with("out_of_band_db", decimals(decibels(leak)))
          .with("amplifier_sample", levels.sample() == 0 ? null : levels.sample())
          .with("peak_ebn0_db", decimals(point.ebn0() + backoff));
    }
    return row;
  }

  private static void addRate(Row row, String name, double rate, Interval interval) {
    row.with(name, rate)
        .with(name + "_low", digits(interval.low()))
        .with(name + "_high", digits(interval.high()));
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
