package dev.crest.job.compute;

import dev.crest.InputException;
import dev.crest.channel.Errors;
import dev.crest.channel.Stage;
import dev.crest.channel.Transmitter;
import dev.crest.channel.Trials;
import dev.crest.code.TooLong;
import dev.crest.code.UnscaledCode;
import dev.crest.family.Family;
import dev.crest.job.console.Progress;
import dev.crest.job.publish.Publisher;
import dev.crest.job.spark.Runner;
import dev.crest.job.store.Output;
import dev.crest.job.study.SimulatedCurve;
import dev.crest.job.study.Study;
import dev.crest.job.tables.ErrorCurve;
import dev.crest.job.tables.ErrorRows;
import dev.crest.job.tables.Row;
import dev.crest.sequence.Sequence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;

/** The points of a simulation, one after another, and their table. */
public final class SimulateJob {
  private static final String ADVICE =
      "fewer --errors or --max-words; a smaller m; no low --ebn0, where each word takes longest";

  /** Longer words would keep a rehearsal from ending when Spark is ready. */
  private static final int LARGEST_REHEARSED_M = 8;

  private final Study<SimulatedCurve> study;
  private final Runner runner;
  private final boolean forced;
  private final List<MeasuredLink> links = new ArrayList<>();

  /** Those that are done, of all curves. Their number names the checkpoints of the next. */
  private final List<ErrorCurve.Point> done = new ArrayList<>();

  /** Unless it is forced, it refuses a curve whose first word is out of reach. */
  public SimulateJob(Study<SimulatedCurve> study, Runner runner, boolean forced) {
    this.study = study;
    this.runner = runner;
    this.forced = forced;
  }

  /** Works out what does not depend on the noise. */
  public void prepare() {
    Map<List<Object>, UnscaledCode> codes = new HashMap<>();
    try (Progress progress =
        new Progress(runner.console(), "Measuring the codes", "curves", study.curves().size())) {
      for (SimulatedCurve curve : study.curves()) {
        try {
          UnscaledCode code =
              codes.computeIfAbsent(
                  List.of(curve.family().about(), curve.m()),
                  key -> new UnscaledCode(curve.family().space(curve.m())));
          code.finder(); // which refuses a code that cannot be decoded, before it is measured
          MeasuredLink link = new MeasuredLink(curve, code);
          requireInReach(link);
          links.add(link);
        } catch (InputException e) {
          throw e.at(curve.name());
        }
        progress.step();
      }
    }
  }

  private void requireInReach(MeasuredLink link) {
    double lowest = link.curve.points().get(0);
    Trials trials = link.noisiest();
    try {
      if (!forced) {
        trials.requireInReach();
      }
    } catch (TooLong e) {
      throw new InputException(
          "at %s dB %s. Raise --ebn0, or add --force to wait for it"
              .formatted(Sequence.text(lowest), e.getMessage()));
    }
  }

  public Row write(Output output) throws Exception {
    runner.cluster().start(this::rehearse);
    List<ErrorCurve> curves = new ArrayList<>();
    for (MeasuredLink link : links) {
      curves.add(simulate(link, output));
    }
    String spark = runner.cluster().release();
    ErrorRows.write(curves, output.stage());
    return Publisher.facts(spark)
        .with("seconds", done.stream().mapToDouble(ErrorCurve.Point::seconds).sum());
  }

  private ErrorCurve simulate(MeasuredLink link, Output output) throws Exception {
    SimulatedCurve curve = link.curve;
    // These copies keep all else out of the recipe that the executors get.
    Family family = curve.family();
    int m = curve.m();
    List<Stage> stages = curve.stages().list();
    Handle<Transmitter> transmitter =
        new Handle<>(
            link.transmitter, () -> new Transmitter(new UnscaledCode(family.space(m)), stages));
    int first = done.size();
    for (double ebn0 : curve.points()) {
      String name = curve.name() + " at " + Sequence.text(ebn0) + " dB";
      Runner.Total<Errors> total =
          runner.run(
              new WordShards(transmitter, link.at(ebn0), curve.maxWords(), curve.errors()),
              new Progress.Work(name, "words", curve.maxWords(), ADVICE),
              output.checkpoints("point-" + done.size()));
      done.add(link.point(ebn0, total.sum(), total.seconds()));
    }
    return link.result(List.copyOf(done.subList(first, done.size())));
  }

  /** Sends words and throws them away, so that the JVM compiles the decoder while Spark starts. */
  private void rehearse() {
    List<Trials> each =
        links.stream()
            .filter(link -> link.curve.m() <= LARGEST_REHEARSED_M)
            .map(MeasuredLink::noisiest)
            .toList();
    try {
      for (int word = 0; word < 1_000_000 && !each.isEmpty(); word++) {
        each.get(word % each.size()).run(word, word + 1, 1);
      }
    } catch (CancellationException expected) {
      // Spark is ready.
    }
  }
}
