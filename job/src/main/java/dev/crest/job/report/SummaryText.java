package dev.crest.job.report;

import dev.crest.family.Sizes;
import dev.crest.job.tables.CurveResult;
import dev.crest.job.tables.Row;
import dev.crest.stats.Bins;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A row of the summary table in words, for the terminal and the page alike. */
public final class SummaryText {
  private SummaryText() {}

  public static Row brief(Row row) {
    return new Row()
        .with("curve", row.get("curve"))
        .with("mode", row.get("mode"))
        .with("members", count(row, "members"))
        .with("max PMEPR", decimals(row, "max_pmepr", 6))
        .with("claimed bound", decimals(row, "claimed_bound", 6))
        .with("proved bound", decimals(row, "proved_bound", 6))
        .with("proved for", provedFor(row))
        .with("checked", count(row, "checked"))
        .with("violations", count(row, "violations"));
  }

  private static @Nullable String provedFor(Row row) {
    if (row.get("proved_bound") == null) {
      return null;
    }
    return Boolean.TRUE.equals(row.get("every_m")) ? "every m" : "this m";
  }

  static Row facts(Row row) {
    return new Row()
        .with("curve", row.get("curve"))
        .with("family", row.get("family"))
        .with("constellation", row.get("constellation"))
        .with("m", row.get("m"))
        .with("oversampling", row.get("oversampling"))
        .with("normalization", row.get("normalization"))
        .with("family size", size(row.text("family_size")))
        .with(
            "claimed size", row.get("claimed_size") == null ? null : size(row.text("claimed_size")))
        .with("code rate", decimals(row, "code_rate", 4))
        .with("min PMEPR", decimals(row, "min_pmepr", 6))
        .with("star bound", decimals(row, "star_bound", 6))
        .with("seconds", decimals(row, "seconds", 1));
  }

  /**
   * What a reader must not miss. The last, if there are violations, leads up to the counterexample.
   */
  public static List<String> remarks(Row row) {
    List<String> remarks = new ArrayList<>();
    String curve = row.text("curve") + ": ";
    if (row.text("population").equals(CurveResult.PARAMETER_CHOICES)) {
      remarks.add(
          curve
              + "a census is out of reach, so this curve describes parameter choices, not distinct"
              + " members.");
    }
    if (row.whole("violations") > 0) {
      remarks.add(
          curve
              + "a claim is false. Member "
              + row.text("violation_index")
              + " is a counterexample: "
              + row.text("violation")
              + ".");
    } else if (row.get("claimed_bound") != null
        && !(row.number("proved_bound") <= row.number("claimed_bound") + Bins.TOLERANCE)) {
      String unproved = ", but the offsets' bounds do not prove it.";
      if (row.text("mode").equals("sampled")) {
        remarks.add(curve + "no sample broke the claimed bound" + unproved);
      } else if (!row.text("oversampling").equals("exact")) {
        remarks.add(curve + "no member broke the claimed bound on this grid" + unproved);
      }
    }
    return remarks;
  }

  /** A remark for a curve whose top bin has so many members that its shape is lost. */
  public static Optional<String> crowding(Row row, long inTopBin) {
    double share = (double) inTopBin / row.whole("members");
    double spread = row.number("max_pmepr") - row.number("min_pmepr");
    if (share < 0.9 || spread < Bins.TOLERANCE) {
      return Optional.empty();
    }
    // Most members lie in the top quarter of the spread, which should get a hundred bins or more.
    double width = row.number("bin_width");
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
            row.text("curve"),
            Math.floor(1000 * share) / 10,
            advice));
  }

  /** Long numbers are cut from their digits, which is quicker than parsing a million of them. */
  private static String size(String digits) {
    return digits.length() <= 24
        ? Sizes.brief(new BigInteger(digits))
        : digits.charAt(0) + "." + digits.substring(1, 4) + "e" + (digits.length() - 1);
  }

  static String count(Row row, String column) {
    return String.format(Locale.ROOT, "%,d", row.whole(column));
  }

  static @Nullable String decimals(Row row, String column, int places) {
    return Double.isNaN(row.number(column))
        ? null
        : String.format(Locale.ROOT, "%." + places + "f", row.number(column));
  }
}
