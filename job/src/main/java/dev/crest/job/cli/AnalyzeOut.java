package dev.crest.job.cli;

import dev.crest.InputException;
import dev.crest.job.study.Setting;
import dev.crest.job.study.TextFile;
import dev.crest.stats.Bins;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags with which {@code analyze} writes a CCDF. */
final class AnalyzeOut {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write the CCDF there, as the tables and the report of a run.")
  @Nullable String out;

  @Option(
      names = "--name",
      paramLabel = "TEXT",
      description = "The curve's label. Default: the file's name.")
  @Nullable String name;

  @Option(names = "--bin-width", paramLabel = "W", description = "From 1e-7 to 1. Default: 0.001.")
  @Nullable String binWidth;

  @Option(names = "--overwrite", description = "Replace what Crest wrote there before.")
  boolean overwrite;

  Bins bins() {
    if (out == null && (name != null || binWidth != null || overwrite)) {
      throw new InputException("--name, --bin-width and --overwrite need --out");
    }
    return new Bins(
        new Setting(binWidth == null ? "0.001" : binWidth, "--bin-width")
            .number(1e-7, 1, "a number from 1e-7 to 1"));
  }

  String name(String file) {
    return name != null
        ? new Setting(name, "--name").label()
        : file.equals("-") ? "standard input" : TextFile.shortName(file);
  }
}
