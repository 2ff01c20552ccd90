package dev.crest.job.compute;

import dev.crest.InputException;
import dev.crest.job.study.NamedCurve;
import dev.crest.job.tables.MatExport;
import java.util.Locale;

/**
 * What an export keeps, and the sizes that it refuses.
 *
 * @param maxPmepr infinite to keep every member
 * @param force whether it goes on above the usual limits
 */
public record ExportOptions(double maxPmepr, String format, boolean force) {
  private static final long MAX_SYMBOLS = 100_000_000;
  private static final long MAX_MEMBERS = 2_000_000_000;

  /** Refuses a curve that is too large, without planning it. */
  public void check(NamedCurve named) {
    int length = 1 << named.curve().m();
    long most = Double.isInfinite(maxPmepr) ? MAX_SYMBOLS / length : MAX_MEMBERS;
    requireExaminable(named.check(force && !format.equals("mat") ? Long.MAX_VALUE : most), length);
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
