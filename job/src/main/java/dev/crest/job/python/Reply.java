package dev.crest.job.python;

import dev.crest.InputException;
import dev.crest.job.cli.LentCommand;
import dev.crest.job.console.Console;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a call from Python that may go wrong. No exception may cross Py4J instead: PySpark
 * takes every one for its own session's, and asks that JVM about it, whichever JVM it came from.
 *
 * @param refusal the message for bad input, or null
 * @param failure the message for anything else that went wrong, or null
 */
public record Reply(@Nullable Object value, @Nullable String refusal, @Nullable String failure) {
  /** Work that has no value. */
  interface Work {
    void run() throws Exception;
  }

  static Reply of(Callable<@Nullable Object> call) {
    try {
      return new Reply(call.call(), null, null);
    } catch (InputException e) {
      return new Reply(null, e.getMessage(), null);
    } catch (LentCommand.Failure e) {
      return new Reply(null, null, e.getMessage());
    } catch (Exception | OutOfMemoryError | LinkageError e) {
      return new Reply(null, null, "failed: " + Console.cause(e));
    }
  }

  static Reply after(Work work) {
    return of(
        () -> {
          work.run();
          return null;
        });
  }
}
