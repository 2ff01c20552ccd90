package dev.crest.job.report;

import dev.crest.family.Lengths;
import dev.crest.family.Sizes;
import dev.crest.job.tables.CurveSummary;
import dev.crest.job.tables.CurveSummary.Counterexample;
import dev.crest.job.tables.CurveSummary.PmeprBounds;
import dev.crest.job.tables.Population;
import dev.crest.job.tables.Row;
import dev.crest.stats.Bins;
import dev.crest.sweep.Mode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The summary of a curve in words, for the terminal and the page alike. */
public final class SummaryText {
  private SummaryText() {}

  public static Row brief(CurveSummary curve) {
    PmeprBounds bounds = curve.bounds();
    return new Row()
        .with("curve", curve.name())
        .with("mode", curve.measuring().mode().label())
        .with("members", count(curve.peaks().members()))
        .with("max PMEPR", decimals(curve.peaks().max(), 6))
        .with("claimed bound", Rounding.up(bounds.claimed(), 6))
        .with("proved bound", Rounding.up(bounds.proved(), 6))
        .with(
            "proved for",
            bounds.proved() == null
                ? null
                : bounds.everyM()
                    ? "every m"
                    : "this " + (Lengths.isPowerOfTwo(curve.n()) ? "m" : "n"))
        .with("checked", count(curve.checking().checked()))
        .with("violations", count(curve.checking().violations()));
  }

  static Row facts(CurveSummary curve) {
    Population population = curve.population();
    String claimedSize = population.claimedSize();
    OptionalDouble rate = population.codeRate();
    return new Row()
        .with("curve", curve.name())
        .with("family", population.family())
        .with("constellation", population.constellation())
        .with("m", Lengths.isPowerOfTwo(curve.n()) ? curve.m() : null)
        .with("n", curve.n())
        .with("oversampling", curve.measuring().oversampling())
        .with("normalization", curve.measuring().normalization().label())
        .with("family size", size(population.size()))
        .with("claimed size", claimedSize == null ? null : size(claimedSize))
        .with("code rate", rate.isEmpty() ? null : decimals(rate.getAsDouble(), 4))
        .with("min PMEPR", decimals(curve.peaks().min(), 6))
        .with("star bound", Rounding.up(curve.bounds().star(), 6))
        .with("seconds", decimals(curve.seconds(), 1));
  }

  /**
   * What a reader must not miss. The last, if there are violations, leads up to the counterexample.
   */
  public static List<String> remarks(CurveSummary curve) {
    List<String> remarks = new ArrayList<>();
    String name = curve.name() + ": ";
    if (curve.population() instanceof Population.OfFamily family && !family.distinct()) {
      remarks.add(
          name
              + "a census is out of reach, so this curve describes parameter choices, not distinct"
              + " members.");
    }
    Counterexample counterexample = curve.checking().counterexample();
    Double claimed = curve.bounds().claimed();
    if (curve.checking().violations() > curve.checking().checked()) {
      remarks.add(
          name
              + "the violations include every counted member above the claimed bound, not only"
              + " those that were rebuilt and checked.");
    }
    if (counterexample != null) {
      remarks.add(
          name
              + "a claim is false. Member "
              + counterexample.index()
              + " is a counterexample: "
              + counterexample.reason()
              + ".");
    } else if (claimed != null && !curve.bounds().proves(claimed)) {
      String unproved = ", but the offsets' bounds do not prove it.";
      if (curve.measuring().sampled()) {
        remarks.add(name + "no sample broke the claimed bound" + unproved);
      } else if (!curve.measuring().oversampling().equals("exact")) {
        remarks.add(name + "no member broke the claimed bound on this grid" + unproved);
      }
    }
    return remarks;
  }

  /** A remark for a curve whose top bin has so many members that its shape is lost. */
  public static Optional<String> crowding(CurveSummary curve, long inTopBin) {
    double share = (double) inTopBin / curve.peaks().members();
    double spread = curve.peaks().max() - curve.peaks().min();
    if (share < 0.9 || curve.measuring().mode() == Mode.WEIGHTED || spread < Bins.TOLERANCE) {
      return Optional.empty();
    }
    // Most members lie in the top quarter of the spread, which should get a hundred bins or more.
    double width = curve.measuring().binWidth();
    int digits =
        (int) Math.min(7, Math.ceil(-Math.log10(Math.min(width, spread / 4) / 100) - 1e-9));
    String advice =
        Math.min(width, spread) < 1.5e-7
            ? "Even the narrowest bins, of 1e-7, do not resolve it."
            : "Try --bin-width 1e-" + digits + ".";
    return Optional.of(
        String.format(
            Locale.ROOT,
            "%s: %.1f%% of the members fall in the top bin, so the curve shows little. %s",
            curve.name(),
            Math.floor(1000 * share) / 10,
            advice));
  }

  /** Long numbers are cut from their digits, which is quicker than parsing a million of them. */
  private static String size(String digits) {
    return digits.length() <= 24
        ? Sizes.brief(new BigInteger(digits))
        : digits.charAt(0) + "." + digits.substring(1, 4) + "e" + (digits.length() - 1);
  }

  static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  static @Nullable String decimals(@Nullable Double value, int places) {
    return value == null ? null : String.format(Locale.ROOT, "%." + places + "f", value);
  }
}
