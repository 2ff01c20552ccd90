package dev.crest.job.compute;

import dev.crest.InputException;
import dev.crest.family.CosetFamily;
import dev.crest.job.study.NamedCurve;
import dev.crest.job.tables.MatExport;
import dev.crest.sweep.Curve;
import java.util.Locale;

/**
 * What an export keeps, and the sizes that it refuses.
 *
 * @param maxPmepr infinite to keep every member
 * @param force whether it goes on above the usual limits
 * @param perCoset whether it writes cosets in place of members
 */
public record ExportOptions(double maxPmepr, String format, boolean force, boolean perCoset) {
  private static final long MAX_SYMBOLS = 100_000_000;
  private static final long MAX_MEMBERS = 2_000_000_000;

  /** The driver holds the ranges of all of them. */
  private static final long MAX_COSETS = 5_000_000;

  /** Refuses a curve that is too large, without planning it. */
  public void check(NamedCurve named) {
    if (perCoset) {
      requireCosets(named.curve());
      named.check(Long.MAX_VALUE);
      return;
    }
    int length = named.curve().length();
    long most = Double.isInfinite(maxPmepr) ? MAX_SYMBOLS / length : MAX_MEMBERS;
    requireExaminable(named.check(force && !format.equals("mat") ? Long.MAX_VALUE : most), length);
  }

  void requireCosets(Curve curve) {
    if (!(curve.family() instanceof CosetFamily)) {
      throw new InputException(
          curve.family().about().name()
              + " is not a union of cosets of offsets. Leave out --per-coset");
    } else if (!curve.tones().isPlain()) {
      throw new InputException(
          "--per-coset needs adjacent tones. Leave out --tones and --fft-size");
    } else if (curve.isSampled()) {
      throw new InputException("--per-coset measures every member. Leave out --samples");
    } else if (!format.matches("parquet|csv")) {
      throw new InputException("--per-coset writes no symbols. Its --format is parquet or csv");
    }
  }

  void requireFew(long cosets) {
    if (!force && cosets > MAX_COSETS) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "this export would measure %,d cosets, above the limit of %,d. Add --force to go on,"
                  + " with 200 bytes of --driver-memory for each",
              cosets,
              MAX_COSETS));
    }
  }

  void requireExaminable(long members, int length) {
    if (Double.isInfinite(maxPmepr)) {
      requireWritable(members, length);
    } else if (!force && members > MAX_MEMBERS) {
      throw tooLarge("examine %,d members, above the limit of %,d", members, MAX_MEMBERS);
    }
  }

  void requireWritable(long members, int length) {
    if (format.equals("mat") && members > MatExport.MAX_SYMBOLS / length) {
      throw new InputException(
          "a .mat file holds at most 100 million symbols. Use --samples, a lower --max-pmepr, or"
              + " another --format with --force");
    }
    if (!force && members > MAX_SYMBOLS / length) {
      String complaint = "write %,d members of " + length + " symbols, above the limit of %,d";
      throw tooLarge(complaint + " symbols", members, MAX_SYMBOLS);
    }
  }

  private static InputException tooLarge(String complaint, long size, long limit) {
    return new InputException(
        "this export would "
            + String.format(Locale.ROOT, complaint, size, limit)
            + ". Use --samples or a lower --max-pmepr, or add --force to go on");
  }
}
