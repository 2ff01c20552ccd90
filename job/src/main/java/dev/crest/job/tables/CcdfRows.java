package dev.crest.job.tables;

import dev.crest.job.store.Folder;
import dev.crest.stats.Bins;
import dev.crest.stats.Counts;
import dev.crest.stats.Interval;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** The rows that a histogram has in the table {@code ccdf}. Those of a sample have intervals. */
public record CcdfRows(
    String curve, String family, int m, Counts histogram, Bins bins, boolean sampled) {
  /**
   * One occupied bin, as it is read back.
   *
   * @param ccdf the share of the members above the threshold, which holds up to the next bin
   * @param low with {@code high}, the confidence interval of that share
   * @param count the members in the bin
   */
  public record Step(double threshold, double ccdf, double low, double high, long count) {}

  /** Intervals are slow enough to be worked out in parallel, this many at a time. */
  private static final int BATCH = 4096;

  public void into(Table.Sink sink) throws IOException {
    long[] keys = histogram.keys();
    long[] below = Arrays.stream(keys).map(histogram::get).toArray();
    Arrays.parallelPrefix(below, Long::sum);
    long members = below[below.length - 1];
    for (int from = 0; from < keys.length; from += BATCH) {
      for (Row row :
          IntStream.range(from, Math.min(from + BATCH, keys.length))
              .parallel()
              .mapToObj(k -> row(keys[k], members - below[k], members))
              .toList()) {
        sink.accept(row);
      }
    }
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

  private Row row(long bin, long exceed, long members) {
    double threshold = bins.threshold(bin);
    double ccdf = (double) exceed / members;
    Interval interval =
        sampled ? Interval.clopperPearson(exceed, members) : new Interval(ccdf, ccdf);
    return new Row()
        .with("curve", curve)
        .with("family", family)
        .with("m", m)
        .with("threshold", threshold)
        .with("threshold_db", 10 * StrictMath.log10(threshold))
        .with("count", histogram.get(bin))
        .with("exceed", exceed)
        .with("ccdf", ccdf)
        .with("ccdf_low", interval.low())
        .with("ccdf_high", interval.high());
  }
}
