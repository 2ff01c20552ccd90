package dev.crest.job.cli;

import dev.crest.InputException;
import dev.crest.job.read.sequences.Input;
import dev.crest.job.samples.Cutter;
import dev.crest.job.study.Setting;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags with which {@code analyze} cuts a recording into OFDM symbols. */
final class CutFlags {
  @Option(
      names = "--symbol",
      paramLabel = "N",
      description = "Cut the samples into OFDM symbols of N, not counting their prefixes.")
  @Nullable String symbol;

  @Option(
      names = "--prefix",
      paramLabel = "P",
      description = "Drop P samples before each symbol. A list such as 80,72,72 repeats.")
  @Nullable String prefix;

  @Option(names = "--skip", paramLabel = "S", description = "Drop S samples at the start.")
  @Nullable String skip;

  @Option(
      names = "--frequency-offset",
      paramLabel = "F",
      description = "Remove an offset of F subcarriers. Default: the one that the prefixes show.")
  @Nullable String frequencyOffset;

  Optional<Cutter.Timing> timing() {
    if (symbol == null) {
      if (prefix != null || skip != null || frequencyOffset != null) {
        throw new InputException("--prefix, --skip and --frequency-offset need --symbol");
      }
      return Optional.empty();
    }
    int length =
        (int)
            new Setting(symbol, "--symbol")
                .whole(2, Input.MAX_LENGTH, "a whole number from 2 to 2^20");
    long skipped =
        new Setting(skip == null ? "0" : skip, "--skip").whole(0, Long.MAX_VALUE, "a whole number");
    return Optional.of(new Cutter.Timing(length, prefixes(), skipped, offset(length)));
  }

  private List<Integer> prefixes() {
    String allowed = "a whole number up to 2^20, or a list such as 80,72,72";
    return Stream.of((prefix == null ? "0" : prefix).split(",", -1))
        .map(size -> (int) new Setting(size, "--prefix").whole(0, Input.MAX_LENGTH, allowed))
        .toList();
  }

  private OptionalDouble offset(int length) {
    String allowed = "a number of subcarriers from -" + length + " to " + length + ", such as 0.5";
    return frequencyOffset == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            new Setting(frequencyOffset, "--frequency-offset").number(-length, length, allowed));
  }
}
