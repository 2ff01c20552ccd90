package dev.crest.job.cli;

import static java.util.Objects.requireNonNull;

import dev.crest.job.console.Console;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParentCommand;

/** What every command has: its parent, and the streams. */
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand private @Nullable Main main;

  final Main main() {
    return requireNonNull(main);
  }

  final void print(String line) {
    main().print(line);
  }

  /** Ends a command whose output is data, which a full disk must not cut short unnoticed. */
  final int printed() throws IOException {
    if (main().out.checkError()) {
      throw new IOException("standard output could not be written");
    }
    return 0;
  }

  final Console console() {
    return new Console(main().err, this::note, main().columns);
  }

  /** Progress and remarks, which are not results. */
  final void note(String line) {
    main().note(line);
  }
}
