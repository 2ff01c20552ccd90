package dev.crest.job.console;

import dev.crest.job.store.Daemons;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * The progress of some work, with its rate and time left: a bar on a terminal, and plain lines
 * elsewhere.
 */
public final class Progress implements AutoCloseable {
  /**
   * Work that goes through some things, such as members.
   *
   * @param advice what would shorten it, if anything
   */
  public record Work(String name, String things, long total, String advice) {
    public String resumed(long done) {
      return String.format(
          Locale.ROOT,
          "%s: resumed %,d of %,d %s (%.1f%%)",
          name,
          done,
          total,
          things,
          100.0 * done / total);
    }
  }

  private static final int BAR = 20;

  /** After so many seconds without progress, it asks whether something is in the way. */
  private static final int PATIENCE = 15;

  private final PrintWriter err;
  private final Work work;
  private final long before;
  private final AtomicLong steps = new AtomicLong();
  private final LongSupplier since;
  private final Supplier<Optional<String>> obstacle;
  private final Forecast forecast;
  private final long start = System.nanoTime();
  private final int columns;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(Daemons.named("crest-progress"));

  /** The time left is reckoned from the last change, as the count rises in steps. */
  private long seen;

  private double seenAt;
  private boolean explained;
  private long total;

  /** For work on the driver, which calls {@link #step}. */
  public Progress(Console console, String name, String things, long total) {
    this(console, new Work(name, things, total, ""), 0, () -> 0, Optional::empty);
  }

  /** Some things were done before, and {@code since} gives those done from now on. */
  @SuppressWarnings("FutureReturnValueIgnored") // drawing cannot fail
  public Progress(
      Console console,
      Work work,
      long before,
      LongSupplier since,
      Supplier<Optional<String>> obstacle) {
    err = console.err();
    columns = console.columns();
    this.work = work;
    total = work.total;
    this.before = before;
    forecast = new Forecast(work.advice);
    this.since = since;
    this.obstacle = obstacle;
    long millis = columns > 0 ? 250 : 10_000;
    timer.scheduleAtFixedRate(this::draw, millis, millis, TimeUnit.MILLISECONDS);
  }

  public void step() {
    steps.incrementAndGet();
  }

  /** For work that may end before its total. */
  public synchronized void expect(long things) {
    total = things;
  }

  private double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  private synchronized void draw() {
    if (timer.isShutdown()) {
      return;
    }
    String name = work.name;
    long done = Math.min(since.getAsLong() + steps.get(), total - before);
    if (done != seen) {
      seen = done;
      seenAt = seconds();
      explained = false;
    } else if (!explained && seconds() - seenAt > PATIENCE) {
      Optional<String> reason = obstacle.get();
      reason.ifPresent(this::say);
      explained = reason.isPresent();
    }
    double share = (double) (before + done) / total;
    String text = String.format(Locale.ROOT, "%5.1f%%", 100 * share);
    if (done > 0) {
      double rate = done / seenAt;
      double left = Math.max(0, (total - before) / rate - seconds());
      forecast.after(seconds(), left).ifPresent(line -> say(name + ": " + line));
      text += String.format(Locale.ROOT, "  %.3g %s/s  %s left", rate, work.things, duration(left));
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
  public synchronized void say(String line) {
    err.println((columns > 0 ? "\r\033[K" : "") + line);
  }

  /** Ends with a line on the pace. The things done include those of before. */
  public synchronized void finish(long done) {
    timer.shutdown();
    long count = done - before;
    String time = duration(seconds());
    say(
        String.format(
            Locale.ROOT,
            "%s: %,d %s in %s, %.3g %3$s/s",
            work.name,
            count,
            work.things,
            time,
            count / seconds()));
  }

  @Override
  public synchronized void close() {
    if (!timer.isShutdown() && columns > 0) {
      err.print("\r\033[K");
      err.flush();
    }
    timer.shutdown();
  }
}
