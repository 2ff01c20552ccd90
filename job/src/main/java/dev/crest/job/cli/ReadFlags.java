package dev.crest.job.cli;

import dev.crest.InputException;
import dev.crest.job.read.arrays.Delimiter;
import dev.crest.job.read.sequences.IntegerCoding;
import dev.crest.job.read.sequences.Layout;
import dev.crest.job.read.sequences.Options;
import dev.crest.job.samples.SampleType;
import dev.crest.job.samples.UserFile;
import dev.crest.job.study.Setting;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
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
      description =
          "The numbers k stand for e^(2 pi j k/H): 2 for bits, 4 for QPSK; or rad, or deg.")
  @Nullable String phases;

  @Option(
      names = "--select",
      paramLabel = "NAME",
      split = ",",
      description = "Take only these arrays, columns, rows, worksheets or channels.")
  List<String> select = new ArrayList<>();

  @Option(
      names = "--fft-order",
      description = "The input has the DC carrier first and the negative frequencies last.")
  boolean fftOrder;

  @Option(
      names = "--time-domain",
      description = "The input has the samples of one OFDM symbol, without its cyclic prefix.")
  boolean timeDomain;

  @Option(
      names = "--raw",
      paramLabel = "TYPE",
      description = "The file is a recording of bare samples: ci16, cf32, cu8, ri16_be and so on.")
  @Nullable String raw;

  @Option(
      names = "--signed",
      paramLabel = "BITS",
      description = "The numbers are signed words printed without a sign: with 16, 65535 is -1.")
  @Nullable String signed;

  @Option(
      names = "--zero",
      paramLabel = "Z",
      description = "The sample Z stands for zero. Default: the middle of an unsigned type, or 0.")
  @Nullable String zero;

  /** Input that is cut into OFDM symbols is in the time domain too. */
  Options options(boolean sets, int wordLength, boolean cut) {
    if ((timeDomain || cut) && fftOrder) {
      throw new InputException(
          "leave out --fft-order: --time-domain puts the subcarriers in order");
    }
    return new Options(
        layout == null
            ? null
            : named(
                Layout.class,
                new Setting(layout, "--layout").oneOf("rows", "columns", "re-im", "re-im-rows")),
        delimiter == null
            ? null
            : named(
                Delimiter.class,
                new Setting(delimiter, "--delimiter").oneOf("comma", "semicolon", "tab", "space")),
        phases == null ? 0 : turn(new Setting(phases, "--phases")),
        fftOrder,
        timeDomain || cut,
        sets,
        wordLength,
        select.stream().map(String::strip).toList(),
        integers(timeDomain || cut || raw != null));
  }

  private IntegerCoding integers(boolean inTime) {
    if (Stream.of(signed, zero, phases).filter(Objects::nonNull).count() > 1) {
      throw new InputException("give only one of --signed, --zero and --phases");
    } else if (zero != null && !inTime) {
      throw new InputException("--zero is for samples in time. Give --time-domain too");
    }
    return new IntegerCoding(
        signed == null
            ? 0
            : (int) new Setting(signed, "--signed").whole(2, 32, "a number of bits from 2 to 32"),
        zero == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(
                new Setting(zero, "--zero").number(-1e18, 1e18, "a number such as 2048 or 127.5")));
  }

  private static <T extends Enum<T>> T named(Class<T> type, String word) {
    return Enum.valueOf(type, word.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  private static double turn(Setting phases) {
    return switch (phases.word()) {
      case "rad", "radians" -> 2 * Math.PI;
      case "deg", "degrees" -> 360;
      default -> (double) phases.whole(2, 1 << 24, "rad, deg, or a whole number from 2 to 2^24");
    };
  }

  /** A file, a folder of Parquet, or standard input for {@code -}. */
  UserFile file(String name, InputStream standardInput, Options options) {
    return new UserFile(
        name,
        standardInput,
        raw == null ? null : SampleType.named(new Setting(raw, "--raw")),
        options);
  }
}
