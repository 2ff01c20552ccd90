package dev.crest.job.cli;

import dev.crest.job.store.Json;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** A command that answers in text or in JSON. */
abstract class JsonCommand extends Subcommand {
  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  /** Prints the value as JSON if that was asked for, and otherwise the text. */
  final int answer(Object value, Supplier<String> text) {
    print(json ? Json.text(value) : text.get());
    return 0;
  }
}
