package dev.crest.job.cli;

import dev.crest.InputException;
import dev.crest.code.TooLong;
import dev.crest.family.Family;
import dev.crest.family.WordList;
import dev.crest.job.samples.WordListFile;
import dev.crest.job.study.CurveOptions;
import dev.crest.job.study.Definitions;
import dev.crest.job.study.Placement;
import dev.crest.job.study.Setting;
import dev.crest.job.study.Study;
import dev.crest.job.tables.StageColumns;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The curve options as flags, in groups that commands mix in. Their values stay text, to be read in
 * the same way as those of a study file.
 */
final class Flags {
  private Flags() {}

  /** A refusal, with the flag that overrides it if there is one. */
  static InputException withForce(InputException e, String advice) {
    return e instanceof TooLong
        ? new InputException(e.getMessage() + ". " + advice + " --force to wait for it")
        : e;
  }

  /**
   * A line for each curve whose tones cost it its family's bound. After a stage it has none to
   * lose.
   */
  static Stream<String> lostBounds(Study<?> study) {
    return study.curves().stream()
        .filter(curve -> StageColumns.of(curve.stages()).isEmpty())
        .flatMap(
            curve ->
                curve.placement().lostBound().map(remark -> curve.name() + ": " + remark).stream());
  }

  /** For work that has checkpoints. */
  static final class Saving {
    @Option(
        names = "--checkpoint-seconds",
        paramLabel = "S",
        description = "About how often work is saved. Default: 10.")
    String text = "10";

    double seconds() {
      return new Setting(text, "--checkpoint-seconds")
          .number(0.01, 86_400, "a number from 0.01 to 86400");
    }
  }

  /** Files that define families. */
  static class Define {
    @Option(
        names = "--define",
        paramLabel = "FILE",
        description = "A study file that defines families. May be repeated.")
    List<String> files = new ArrayList<>();

    Definitions definitions(Main main) {
      Definitions definitions =
          new Definitions(
              main::warn, name -> WordListFile.read(main.files.requireShared(name), main::warn));
      files.forEach(file -> definitions.add(main.files.read(file)));
      return definitions;
    }
  }

  /** The options that pick a family and its lengths. */
  static class Choice extends Define {
    final Map<String, Setting> settings = new HashMap<>();

    final void set(String key, @Nullable String value) {
      if (value != null) {
        settings.put(key, new Setting(value, CurveOptions.flag(key)));
      }
    }

    final CurveOptions options() {
      return new CurveOptions(settings, null);
    }

    final Family family(Main main) {
      return options().family(definitions(main));
    }

    /** For a command that takes one length. */
    final Placement placement(Main main) {
      return Placement.one(options(), family(main));
    }

    /** A family with the options that it has, whether they were given or are its defaults. */
    static String describe(Family family) {
      Family.About about = family.about();
      if (family instanceof WordList) {
        return "the words of " + about.source();
      }
      return about.name()
          + (family.blocks() > 1 ? " with " + family.blocks() + " blocks" : "")
          + ", in "
          + about.constellation()
          + (about.permutations() == null
              ? ""
              : ", with " + about.permutations() + " of the permutations");
    }

    @Option(names = "--family", paramLabel = "NAME", description = "A name that 'families' lists.")
    void family(String value) {
      set("family", value);
    }

    @Option(
        names = {"-m", "--m"},
        paramLabel = "M",
        description = "log2 of the length: 4, 3..8 or 4,6,10.")
    void m(String value) {
      set("m", value);
    }

    @Option(
        names = {"-n", "--n"},
        paramLabel = "N",
        description = "The length itself, in place of -m: 52 or 12,24,52.")
    void n(String value) {
      set("n", value);
    }

    @Option(
        names = "--blocks",
        paramLabel = "B",
        description =
            "For golay and base pairs: keep the members that can be cut into B blocks. Default: 1.")
    void blocks(String value) {
      set("blocks", value);
    }

    @Option(
        names = "--constellation",
        paramLabel = "NAME",
        description = "bpsk to 16psk, 16qam to 1024qam, or pi2-bpsk. Default: the family's.")
    void constellation(String value) {
      set("constellation", value);
    }

    @Option(
        names = "--permutations",
        paramLabel = "half|all",
        description = "For the Jiang families and your own. Default: half.")
    void permutations(String value) {
      set("permutations", value);
    }
  }

  /** Those, or a list of words, and the tones that they are sent on. */
  static class Placed extends Choice {
    @Option(
        names = "--words",
        paramLabel = "FILE",
        description = "A file with one word in each row, in place of --family.")
    void words(String value) {
      set("words", value);
    }

    @Option(
        names = "--tones",
        paramLabel = "LIST",
        description = "Where the symbols go: -26..-1,1..26, 0..110:10 or dc-null. Default: 0..n-1.")
    void tones(String value) {
      set("tones", value);
    }

    @Option(
        names = "--fft-size",
        paramLabel = "N",
        description = "A power of two that holds the tones. Default: the least.")
    void fftSize(String value) {
      set("fft-size", value);
    }
  }

  /** Those, and how a PMEPR is measured. */
  static class Measure extends Placed {
    @Option(
        names = "--oversampling",
        paramLabel = "L",
        description = "exact (default), or a power of two from 1 to 1024.")
    void oversampling(String value) {
      set("oversampling", value);
    }

    @Option(
        names = "--normalization",
        paramLabel = "code|sequence",
        description = "Divide by the family's mean power (default) or the member's own.")
    void normalization(String value) {
      set("normalization", value);
    }
  }

  /** The seed and the labels of a curve of any kind. */
  static final class Labels {
    private final Choice owner;

    Labels(Choice owner) {
      this.owner = owner;
    }

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the draws. Default: 1.")
    void seed(String value) {
      owner.set("seed", value);
    }

    @Option(names = "--name", paramLabel = "TEXT", description = "The curve's label.")
    void name(String value) {
      owner.set("name", value);
    }

    @Option(
        names = "--figure",
        paramLabel = "TEXT",
        description = "The title of the figure that the curve is drawn in.")
    void figure(String value) {
      owner.set("figure", value);
    }
  }

  /** Every option of a curve of PMEPRs. */
  static class All extends Measure {
    @Mixin Labels labels = new Labels(this);

    @Option(
        names = "--samples",
        paramLabel = "N",
        description = "Random draws, such as 1e6. Default: every member.")
    void samples(String value) {
      set("samples", value);
    }

    @Option(
        names = "--bin-width",
        paramLabel = "W",
        description = "From 1e-7 to 1. Default: 0.001.")
    void binWidth(String value) {
      set("bin-width", value);
    }

    @Option(
        names = "--check",
        paramLabel = "spot|all",
        description = "Rebuild and check some members of each shard (default), or all.")
    void check(String value) {
      set("check", value);
    }
  }
}
