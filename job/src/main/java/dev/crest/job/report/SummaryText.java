package dev.crest.job.report;

import dev.crest.family.Sizes;
import dev.crest.job.results.CurveResult;
import dev.crest.job.results.Row;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
        .with("star bound", decimals(row, "star_bound", 6))
        .with("checked", count(row, "checked"))
        .with("violations", count(row, "violations"));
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
    } else if (row.text("mode").equals("sampled")
        && row.number("star_bound") > row.number("claimed_bound") + 1e-9) {
      remarks.add(
          curve + "no sample broke the claimed bound, but the offsets' stars do not prove it.");
    }
    return remarks;
  }

  /** Long numbers are cut from their digits, which is quicker than parsing a million of them. */
  private static String size(String digits) {
    return digits.length() <= 24
        ? Sizes.brief(new BigInteger(digits))
        : digits.charAt(0) + "." + digits.substring(1, 4) + "e" + (digits.length() - 1);
  }

  private static String count(Row row, String column) {
    return String.format(Locale.ROOT, "%,d", row.whole(column));
  }

  private static @Nullable String decimals(Row row, String column, int places) {
    return row.get(column) == null
        ? null
        : String.format(Locale.ROOT, "%." + places + "f", row.number(column));
  }
}
