package dev.crest.job.cli;

import dev.crest.InputException;
import dev.crest.job.read.arrays.Delimiter;
import dev.crest.job.read.sequences.Layout;
import dev.crest.job.read.sequences.Options;
import dev.crest.job.study.Setting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how a file of sequences is read. */
final class ReadFlags {
  @Option(
      names = "--layout",
      paramLabel = "LAYOUT",
      description =
          "rows, columns, re-im (pairs of columns) or re-im-rows (parts in turn along each row).")
  @Nullable String layout;

  @Option(
      names = "--delimiter",
      paramLabel = "NAME",
      description = "comma, semicolon, tab or space. Except with comma, a comma is a decimal mark.")
  @Nullable String delimiter;

  @Option(
      names = "--phases",
      paramLabel = "H",
      description = "The numbers k stand for e^(2 pi j k/H): 2 for bits, 4 for QPSK.")
  @Nullable String phases;

  @Option(
      names = "--fft-order",
      description = "The input has the DC carrier first and the negative frequencies last.")
  boolean fftOrder;

  @Option(
      names = "--time-domain",
      description = "The input has the samples of one OFDM symbol, without its cyclic prefix.")
  boolean timeDomain;

  Options options(boolean sets, int wordLength) {
    if (timeDomain && fftOrder) {
      throw new InputException(
          "leave out --fft-order: --time-domain puts the subcarriers in order");
    }
    return new Options(
        layout == null ? null : Layout.named(new Setting(layout, "--layout")),
        delimiter == null ? null : Delimiter.named(new Setting(delimiter, "--delimiter")),
        phases == null
            ? 0
            : (int)
                new Setting(phases, "--phases").whole(2, 1 << 24, "a whole number from 2 to 2^24"),
        fftOrder,
        timeDomain,
        sets,
        wordLength);
  }
}
