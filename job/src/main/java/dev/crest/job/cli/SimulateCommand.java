package dev.crest.job.cli;

import dev.crest.job.compute.SimulateJob;
import dev.crest.job.publish.Publisher;
import dev.crest.job.spark.Cluster;
import dev.crest.job.spark.Runner;
import dev.crest.job.store.Kind;
import dev.crest.job.study.SimulatedCurve;
import dev.crest.job.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "simulate",
    description = "Count a code's errors in noise and fading, and through an amplifier.",
    sortOptions = false)
final class SimulateCommand extends SparkCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "STUDY.conf",
      description = "A study file. Flags override it.")
  @Nullable String file;

  @Mixin Channel flags = new Channel();

  @Mixin StageFlags stages = new StageFlags(flags);

  @Option(names = "--force", description = "Go on though one word takes over some ten seconds.")
  boolean force;

  @Mixin Flags.Saving saving = new Flags.Saving();

  /** The options of a curve of error rates. */
  static final class Channel extends Flags.Placed {
    @Mixin Flags.Labels labels = new Flags.Labels(this);

    @Option(
        names = "--ebn0",
        paramLabel = "DB",
        description = "Eb/N0: a value, a list, or a range such as 0..10 (default) or 0..10:0.5.")
    void ebn0(String value) {
      set("ebn0", value);
    }

    @Option(
        names = "--errors",
        paramLabel = "N",
        description = "A point ends at so many word errors. Default: 300.")
    void errors(String value) {
      set("errors", value);
    }

    @Option(
        names = "--max-words",
        paramLabel = "N",
        description = "Or at so many words. Default: 1e6 up to m = 5, 1e5 up to 7, and then 1e4.")
    void maxWords(String value) {
      set("max-words", value);
    }

    @Option(
        names = "--backoff",
        paramLabel = "DB",
        description = "The input back-off of Rapp's amplifier. Default: none.")
    void backoff(String value) {
      set("backoff", value);
    }

    @Option(
        names = "--max-out-of-band",
        paramLabel = "DB",
        description = "In place of --backoff: the least back-off that keeps this, such as -30.")
    void maxOutOfBand(String value) {
      set("max-out-of-band", value);
    }

    @Option(
        names = "--smoothness",
        paramLabel = "P",
        description = "The amplifier's p, from 0.1 to 1000. Default: 3.")
    void smoothness(String value) {
      set("smoothness", value);
    }

    @Option(
        names = "--channel",
        paramLabel = "NAME",
        description = "awgn (default), rayleigh, tdl-a30, tdl-b100 or tdl-c300.")
    void channel(String value) {
      set("channel", value);
    }

    @Option(
        names = "--taps",
        paramLabel = "N",
        description = "Of rayleigh: so many of equal mean power. Default: 1.")
    void taps(String value) {
      set("taps", value);
    }

    @Option(
        names = "--spacing",
        paramLabel = "KHZ",
        description = "Of the tones, for the tdl channels. Default: 30.")
    void spacing(String value) {
      set("spacing", value);
    }
  }

  private Study<SimulatedCurve> study() {
    saving.seconds();
    return Study.ofSimulation(
        file == null ? null : main().files.read(file), flags.options(), flags.definitions(main()));
  }

  @Override
  void check() {
    study();
  }

  @Override
  int compute(Cluster cluster) throws Exception {
    Study<SimulatedCurve> study = study();
    Runner runner = new Runner(cluster, console(), saving.seconds());
    SimulateJob job = new SimulateJob(study, runner, force);
    Publisher publisher = publisher(cluster);
    publisher.publish(Kind.SIMULATE, study.resolved(), job::prepare, job::write);
    ResultText.of(publisher.folder()).forEach(this::print);
    Flags.lostBounds(study).forEach(this::print);
    return 0;
  }
}
