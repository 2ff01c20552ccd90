package dev.crest.job.cli;

import dev.crest.InputException;
import dev.crest.job.read.sequences.Input;
import dev.crest.job.samples.Cutter;
import dev.crest.job.study.Setting;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags with which {@code analyze} cuts a recording into OFDM symbols. */
final class CutFlags {
  @Option(
      names = "--symbol",
      paramLabel = "N",
      description = "Cut the samples into OFDM symbols of N, not counting their prefixes.")
  @Nullable String symbol;

  @Option(names = "--prefix", paramLabel = "P", description = "Drop P samples before each symbol.")
  @Nullable String prefix;

  @Option(names = "--skip", paramLabel = "S", description = "Drop S samples at the start.")
  @Nullable String skip;

  Optional<Cutter.Timing> timing() {
    if (symbol == null) {
      if (prefix != null || skip != null) {
        throw new InputException("--prefix and --skip need --symbol");
      }
      return Optional.empty();
    }
    return Optional.of(
        new Cutter.Timing(
            (int)
                new Setting(symbol, "--symbol")
                    .whole(2, Input.MAX_LENGTH, "a whole number from 2 to 2^20"),
            (int)
                new Setting(prefix == null ? "0" : prefix, "--prefix")
                    .whole(0, Input.MAX_LENGTH, "a whole number up to 2^20"),
            new Setting(skip == null ? "0" : skip, "--skip")
                .whole(0, Long.MAX_VALUE, "a whole number")));
  }
}
