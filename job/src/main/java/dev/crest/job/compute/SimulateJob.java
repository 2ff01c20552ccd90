package dev.crest.job.compute;

import dev.crest.InputException;
import dev.crest.channel.Errors;
import dev.crest.channel.LevelSample;
import dev.crest.channel.Levels;
import dev.crest.channel.OperatingPoint;
import dev.crest.channel.Transmitter;
import dev.crest.channel.Trials;
import dev.crest.code.TooLong;
import dev.crest.code.UnscaledCode;
import dev.crest.job.console.Progress;
import dev.crest.job.publish.Publisher;
import dev.crest.job.spark.Runner;
import dev.crest.job.store.Checkpoints;
import dev.crest.job.store.Output;
import dev.crest.job.study.SimulatedCurve;
import dev.crest.job.study.Study;
import dev.crest.job.tables.ErrorCurve;
import dev.crest.job.tables.ErrorRows;
import dev.crest.job.tables.Row;
import dev.crest.sequence.Sequence;
import java.io.IOException;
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

  /**
   * A curve before anything is measured. Its rough levels only tell how hard its words are to
   * decode.
   */
  private record Sender(SimulatedCurve curve, Transmitter transmitter, Levels rough) {
    /** The trials at its lowest Eb/N0, where a word takes longest. */
    Trials noisiest() {
      return new Trials(
          transmitter,
          new OperatingPoint(rough, curve.points().get(0), curve.seed(), curve.channel()));
    }
  }

  private final Study<SimulatedCurve> study;
  private final Runner runner;
  private final boolean forced;
  private final List<Sender> senders = new ArrayList<>();

  /** Those that are done, of all curves. Their number names the checkpoints of the next. */
  private final List<ErrorCurve.Point> done = new ArrayList<>();

  /** Unless it is forced, it refuses a curve whose first word is out of reach. */
  public SimulateJob(Study<SimulatedCurve> study, Runner runner, boolean forced) {
    this.study = study;
    this.runner = runner;
    this.forced = forced;
  }

  /** Builds the codes, and refuses those that cannot be simulated. */
  public void prepare() {
    Map<List<Object>, UnscaledCode> codes = new HashMap<>();
    try (Progress progress =
        new Progress(runner.console(), "Building the codes", "curves", study.curves().size())) {
      for (SimulatedCurve curve : study.curves()) {
        try {
          UnscaledCode code =
              codes.computeIfAbsent(
                  curve.placement().spaceKey(), key -> new UnscaledCode(curve.placement().space()));
          code.finder(); // which refuses a code that cannot be decoded, before it is measured
          Transmitter transmitter =
              new Transmitter(code, curve.placement().tones(), curve.stages().list());
          Sender sender = new Sender(curve, transmitter, Levels.rough(transmitter));
          LinkSurvey.requireInReach(curve, sender.rough);
          requireInReach(sender);
          senders.add(sender);
        } catch (InputException e) {
          throw e.at(curve.name());
        }
        progress.step();
      }
    }
  }

  private void requireInReach(Sender sender) {
    double lowest = sender.curve.points().get(0);
    Trials trials = sender.noisiest();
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
    int plan = plan(output);
    for (Sender sender : senders) {
      curves.add(simulate(sender, curves.size(), output, plan));
    }
    String spark = runner.cluster().release();
    ErrorRows.write(curves, output.stage());
    return Publisher.facts(spark)
        .with("seconds", done.stream().mapToDouble(ErrorCurve.Point::seconds).sum());
  }

  /**
   * A whole simulation keeps the plan that its points were begun under. They are begun in order.
   */
  private static int plan(Output output) throws IOException {
    for (int point = 0; ; point++) {
      Checkpoints saved = output.checkpoints("point-" + point, LevelSample.NEWEST_PLAN);
      if (saved.isEmpty() || saved.plan() != LevelSample.NEWEST_PLAN) {
        return saved.plan();
      }
    }
  }

  private ErrorCurve simulate(Sender sender, int number, Output output, int plan) throws Exception {
    SimulatedCurve curve = sender.curve;
    LinkSurvey survey = new LinkSurvey(curve, number, plan, runner, output);
    Handle<Transmitter> transmitter = survey.handle(survey.backedOff(sender.transmitter));
    MeasuredLink link = survey.link(transmitter);
    int first = done.size();
    for (double ebn0 : curve.points()) {
      String name = curve.name() + " at " + Sequence.text(ebn0) + " dB";
      Runner.Total<Errors> total =
          runner.run(
              new WordShards(transmitter, link.at(ebn0), curve.maxWords(), curve.errors()),
              new Progress.Work(name, "words", curve.maxWords(), ADVICE),
              output.checkpoints("point-" + done.size(), plan));
      done.add(link.point(ebn0, total.sum(), total.seconds()));
    }
    return link.result(List.copyOf(done.subList(first, done.size())));
  }

  /** Sends words and throws them away, so that the JVM compiles the decoder while Spark starts. */
  private void rehearse() {
    List<Trials> each =
        senders.stream()
            .filter(sender -> sender.transmitter.tones().fftBits() <= LARGEST_REHEARSED_M)
            .map(Sender::noisiest)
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
