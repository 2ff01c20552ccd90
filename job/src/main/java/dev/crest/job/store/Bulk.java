package dev.crest.job.store;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Collection;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;

/** Does one thing to many files side by side, since on an object store each takes a while. */
final class Bulk {
  private static final int THREADS = 16;

  interface Action {
    void on(String name) throws IOException;
  }

  private Bulk() {}

  /** After a failure it begins no more, and waits for those that are under way. */
  static void each(Collection<String> names, Action action) throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(THREADS, Daemons.named("crest-files"));
    AtomicBoolean failed = new AtomicBoolean();
    try {
      for (Future<Boolean> done :
          pool.invokeAll(names.stream().map(name -> task(name, action, failed)).toList())) {
        done.get();
      }
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
    } catch (InterruptedException e) {
      throw new InterruptedIOException("interrupted while files were moved or deleted");
    } finally {
      pool.shutdown();
    }
  }

  private static Callable<Boolean> task(String name, Action action, AtomicBoolean failed) {
    return () -> {
      try {
        if (!failed.get()) {
          action.on(name);
        }
        return true;
      } catch (IOException | RuntimeException e) {
        failed.set(true);
        throw e;
      }
    };
  }
}
