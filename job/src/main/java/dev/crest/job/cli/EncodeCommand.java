package dev.crest.job.cli;

import dev.crest.InputException;
import dev.crest.code.Code;
import dev.crest.family.Space;
import dev.crest.job.store.OutFile;
import dev.crest.job.study.Messages;
import dev.crest.job.study.Placement;
import dev.crest.job.study.Setting;
import dev.crest.job.tables.WordFormat;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "encode",
    description = "Turn messages of bits into a code's words, of mean symbol energy 1.",
    sortOptions = false)
final class EncodeCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "One message of 0s and 1s on each line. Default: - for standard input.")
  String file = "-";

  @Mixin Flags.Placed flags = new Flags.Placed();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "A .npy, .csv or .mat file. Default: CSV on standard output.")
  @Nullable String out;

  @Option(
      names = "--format",
      paramLabel = "npy|csv|mat",
      description = "Default: by the ending of --out.")
  @Nullable String format;

  @Option(names = "--overwrite", description = "Replace the file, if it exists.")
  boolean overwrite;

  @Override
  public Integer call() throws IOException {
    WordFormat chosen = format();
    Placement placement = flags.placement(main());
    Space space = placement.space();
    Code code = Code.of(space);
    List<boolean[]> messages = Messages.read(file, main().in, code.bits());
    if (out == null || out.equals("-")) {
      WordFormat.lines(code, messages).forEach(main().out::println);
    } else {
      new OutFile(out, overwrite).write(to -> chosen.write(code, messages, to));
      note("Wrote %s: %,d x %,d symbols".formatted(out, messages.size(), code.length()));
    }
    OwnFigures own = OwnFigures.quick(placement, space);
    if (own.powerDiffers()) {
      note(own.sentence());
    }
    return printed();
  }

  private WordFormat format() {
    String given =
        format == null ? null : new Setting(format, "--format").oneOf("npy", "csv", "mat");
    if (out == null || out.equals("-")) {
      if (given != null && !given.equals("csv")) {
        throw new InputException("--format " + given + " needs --out, the file to write");
      }
      return WordFormat.CSV;
    }
    String ending = out.substring(out.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    if (given == null && !ending.matches("npy|csv|mat")) {
      throw new Setting(out, "--out")
          .refuse("a name that ends in .npy, .csv or .mat, or any with --format");
    }
    return WordFormat.valueOf((given == null ? ending : given).toUpperCase(Locale.ROOT));
  }
}
