package dev.crest.job.tables;

import dev.crest.job.store.Folder;
import dev.crest.stats.Bins;
import dev.crest.stats.Ccdf;
import dev.crest.stats.Counts;
import dev.crest.stats.Interval;
import dev.crest.stats.Quantiles;
import dev.crest.stats.Quantiles.Quantile;
import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * The rows that one curve has in the table {@code ccdf}: one for each step of its CCDF.
 *
 * @param histogram the members by bin, as they were counted or drawn
 */
public record CcdfRows(CurveSummary curve, Counts histogram, Ccdf ccdf) {
  /**
   * One occupied bin, as it is read back.
   *
   * @param ccdf the share of the members above the threshold, which holds up to the next bin
   * @param low with {@code high}, the confidence interval of that share
   * @param count the members in the bin
   */
  public record Step(double threshold, double ccdf, double low, double high, long count) {
    Ccdf.Share share() {
      return new Ccdf.Share(ccdf, new Interval(low, high));
    }
  }

  /** Intervals are slow enough to be worked out in parallel, this many at a time. */
  private static final int BATCH = 4096;

  /** Writes the rows, and returns the quantiles that they give. */
  List<Quantile> into(Table.Sink sink) throws IOException {
    Bins bins = new Bins(curve.measuring().binWidth());
    long[] keys = histogram.keys();
    long[] exceeding = histogram.sumsAbove();
    Quantiles quantiles = new Quantiles(curve.rarestShare());
    for (int from = 0; from < ccdf.steps(); from += BATCH) {
      List<Ccdf.Share> shares =
          IntStream.range(from, Math.min(from + BATCH, ccdf.steps()))
              .parallel()
              .mapToObj(ccdf::above)
              .toList();
      for (int k = from; k < from + shares.size(); k++) {
        double threshold = bins.threshold(keys[k]);
        sink.accept(row(threshold, histogram.get(keys[k]), exceeding[k], shares.get(k - from)));
        quantiles.add(threshold, shares.get(k - from));
      }
    }
    return quantiles.list();
  }

  /** Gives each stored bin, in order, with the name of its curve. */
  public static void read(Folder folder, BiConsumer<String, Step> action) throws IOException {
    Tables.CCDF.read(
        folder,
        row ->
            action.accept(
                row.text("curve"),
                new Step(
                    row.number("threshold"),
                    row.number("ccdf"),
                    row.number("ccdf_low"),
                    row.number("ccdf_high"),
                    row.whole("count"))));
  }

  private Row row(double threshold, long count, long exceed, Ccdf.Share above) {
    return at(curve, threshold)
        .with("count", count)
        .with("exceed", exceed)
        .with("ccdf", above.value())
        .with("ccdf_low", above.interval().low())
        .with("ccdf_high", above.interval().high());
  }

  /** The columns that name a curve and a threshold. */
  static Row at(CurveSummary curve, double threshold) {
    return new Row()
        .with("curve", curve.name())
        .with("family", curve.population().family())
        .with("m", curve.m())
        .with("threshold", threshold)
        .with("threshold_db", 10 * StrictMath.log10(threshold));
  }
}
