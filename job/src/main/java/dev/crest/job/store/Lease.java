package dev.crest.job.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crest.InputException;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FileStatus;

/**
 * Keeps two runs out of one folder. Each run writes a file of its own and then looks for others, so
 * that it needs no atomic operation. It rewrites the file every few seconds, and a file that has
 * stopped changing, or whose process is gone from this machine, is a dead run's.
 */
final class Lease implements AutoCloseable {
  private static final Duration BEAT = Duration.ofSeconds(5);
  private static final Duration STALE = Duration.ofSeconds(45);
  private static final String PREFIX = "lease-";

  private final Folder folder;
  private final String name = PREFIX + UUID.randomUUID();
  private final ScheduledExecutorService heart =
      Executors.newSingleThreadScheduledExecutor(Daemons.named("crest-lease"));
  private boolean closed;

  private Lease(Folder folder) {
    this.folder = folder;
  }

  /** Takes the lease of a work folder, or refuses. It may wait to see whether another run lives. */
  @SuppressWarnings("FutureReturnValueIgnored") // beat lets no exception out
  static Lease take(Folder folder, String label, Consumer<String> notes) throws IOException {
    Lease lease = new Lease(folder);
    try {
      folder.write(lease.name, self());
      lease.heart.scheduleWithFixedDelay(
          lease::beat, BEAT.toMillis(), BEAT.toMillis(), TimeUnit.MILLISECONDS);
      for (String other : folder.list("")) {
        if (other.startsWith(PREFIX) && !other.equals(lease.name)) {
          if (lease.isAlive(other, notes)) {
            throw new InputException(
                    "is in use by another run. Wait for it, or choose another --out")
                .at(label);
          }
          folder.delete(other);
        }
      }
      return lease;
    } catch (IOException | RuntimeException e) {
      lease.close();
      throw e;
    }
  }

  /** This machine, this process and when it started. */
  private static byte[] self() {
    return (machine()
            + "\n"
            + ProcessHandle.current().pid()
            + "\n"
            + started(ProcessHandle.current())
            + "\n")
        .getBytes(UTF_8);
  }

  /**
   * The host's name and, on Linux, its numbering of processes, which each container has its own of.
   */
  private static String machine() {
    String host = ManagementFactory.getRuntimeMXBean().getName().replaceFirst("^[0-9]+@", "");
    try {
      return host + " " + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
    } catch (IOException | UnsupportedOperationException e) {
      return host;
    }
  }

  private static long started(ProcessHandle process) {
    return process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
  }

  private boolean isAlive(String other, Consumer<String> notes) throws IOException {
    long seen = modified(other);
    String[] holder =
        seen == 0 ? new String[0] : new String(folder.read(other), UTF_8).split("\n", -1);
    if (holder.length == 4
        && holder[0].equals(machine())
        && (holder[1] + " " + holder[2]).matches("[0-9]{1,18} [0-9]{1,18}")) {
      // A process that was killed but not yet reaped has no command any more.
      return ProcessHandle.of(Long.parseLong(holder[1]))
          .filter(
              process ->
                  Math.abs(started(process) - Long.parseLong(holder[2])) <= 2
                      && (process.info().command().isPresent()
                          || process.info().commandLine().isPresent()))
          .isPresent();
    }
    // Both times come from the file system's clock, so the machines' clocks need not agree.
    long wait = Math.min(STALE.toMillis(), STALE.toMillis() - (modified(name) - seen));
    if (wait > 0) {
      notes.accept(
          "Another machine used this folder moments ago. Waiting up to "
              + (wait + 999) / 1000
              + " s to see whether it still does.");
    }
    for (; wait > 0 && modified(other) == seen; wait -= 500) {
      LockSupport.parkNanos(500_000_000L);
    }
    long now = modified(other);
    return now != seen && now != 0;
  }

  private long modified(String file) throws IOException {
    return folder.status(file).map(FileStatus::getModificationTime).orElse(0L);
  }

  private synchronized void beat() {
    try {
      if (!closed && folder.exists(name)) {
        folder.write(name, self());
      }
    } catch (IOException | RuntimeException e) {
      // The next beat tries again, and confirm notices if the lease was lost meanwhile.
    }
  }

  synchronized boolean isHeld() throws IOException {
    return folder.exists(name);
  }

  /** Fails if this run stood still for so long that another has taken the folder. */
  void confirm() throws IOException {
    if (!isHeld()) {
      throw new IOException("another run has taken over " + folder + ", or it was deleted");
    }
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    heart.shutdown();
    folder.delete(name);
  }
}
