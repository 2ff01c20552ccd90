package dev.crest.job.cli;

import dev.crest.job.store.Daemons;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * A curve's progress with its rate and time left: a bar on a terminal, and plain lines elsewhere.
 */
final class Progress implements AutoCloseable {
  private static final int BAR = 20;

  /** Java cannot tell whether standard error is a terminal, so submit.sh gives its width. */
  private static final String TERMINAL =
      Objects.requireNonNullElse(System.getenv("CREST_TERMINAL"), "");

  private final PrintWriter err;
  private final String name;
  private final long before;
  private final long total;
  private final LongSupplier since;
  private final long start = System.nanoTime();
  private final int columns = TERMINAL.matches("[1-9][0-9]{0,3}") ? Integer.parseInt(TERMINAL) : 0;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(Daemons.named("crest-progress"));

  /** The time left is reckoned from the last change, as the count rises in steps. */
  private long seen;

  private double seenAt;

  /** {@code before} members were done earlier, and {@code since} gives those done from now on. */
  @SuppressWarnings("FutureReturnValueIgnored") // drawing cannot fail
  Progress(PrintWriter err, String name, long before, long total, LongSupplier since) {
    this.err = err;
    this.name = name;
    this.before = before;
    this.total = total;
    this.since = since;
    long millis = columns > 0 ? 250 : 10_000;
    timer.scheduleAtFixedRate(this::draw, millis, millis, TimeUnit.MILLISECONDS);
  }

  private double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  private synchronized void draw() {
    if (timer.isShutdown()) {
      return;
    }
    long done = Math.min(since.getAsLong(), total - before);
    if (done != seen) {
      seen = done;
      seenAt = seconds();
    }
    double share = (double) (before + done) / total;
    String text = String.format(Locale.ROOT, "%5.1f%%", 100 * share);
    if (done > 0) {
      double rate = done / seenAt;
      text +=
          String.format(
              Locale.ROOT,
              "  %.3g members/s  %s left",
              rate,
              duration(Math.max(0, (total - before) / rate - seconds())));
    }
    if (columns == 0) {
      err.println(name + ": " + text);
      return;
    }
    text =
        " ["
            + "#".repeat((int) (BAR * share))
            + "-".repeat(BAR - (int) (BAR * share))
            + "] "
            + text;
    String line =
        name.substring(0, Math.max(0, Math.min(name.length(), columns - 1 - text.length()))) + text;
    err.print("\r" + line.substring(0, Math.min(line.length(), columns - 1)) + "\033[K");
    err.flush();
  }

  static String duration(double seconds) {
    if (seconds < 100) {
      return String.format(Locale.ROOT, "%.1f s", seconds);
    }
    double minutes = seconds / 60;
    return minutes < 100
        ? String.format(Locale.ROOT, "%.0f min", minutes)
        : minutes < 60 * 48
            ? String.format(Locale.ROOT, "%.1f h", minutes / 60)
            : String.format(Locale.ROOT, "%,.0f days", minutes / 60 / 24);
  }

  /** Prints a line in place of the bar. */
  synchronized void say(String line) {
    err.println((columns > 0 ? "\r\033[K" : "") + line);
  }

  synchronized void finish() {
    timer.shutdown();
    say(
        String.format(
            Locale.ROOT,
            "%s: %,d members in %s, %.3g members/s",
            name,
            total - before,
            duration(seconds()),
            (total - before) / seconds()));
  }

  @Override
  public synchronized void close() {
    if (!timer.isShutdown() && columns > 0) {
      err.println();
    }
    timer.shutdown();
  }
}
