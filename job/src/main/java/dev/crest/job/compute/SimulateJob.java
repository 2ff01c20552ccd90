package dev.crest.job.compute;

import dev.crest.InputException;
import dev.crest.channel.Errors;
import dev.crest.channel.OperatingPoint;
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
import dev.crest.job.tables.ErrorRows;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.Tables;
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
  private final List<ErrorRows> curves = new ArrayList<>();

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
          curves.add(ErrorRows.of(curve, code));
          requireInReach(curves.get(curves.size() - 1));
        } catch (InputException e) {
          throw e.at(curve.name());
        }
        progress.step();
      }
    }
  }

  private void requireInReach(ErrorRows rows) {
    double lowest = rows.curve().points().get(0);
    Trials trials = new Trials(rows.transmitter(), rows.point(lowest));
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
    List<Row> table = new ArrayList<>();
    for (ErrorRows rows : curves) {
      SimulatedCurve curve = rows.curve();
      Family family = curve.family();
      int m = curve.m();
      List<Stage> stages = curve.stages().list();
      Handle<Transmitter> transmitter =
          new Handle<>(
              rows.transmitter(), () -> new Transmitter(new UnscaledCode(family.space(m)), stages));
      for (double ebn0 : curve.points()) {
        OperatingPoint point = rows.point(ebn0);
        String name = curve.name() + " at " + Sequence.text(ebn0) + " dB";
        Runner.Total<Errors> total =
            runner.run(
                new WordShards(transmitter, point, curve.maxWords(), curve.errors()),
                new Progress.Work(name, "words", curve.maxWords(), ADVICE),
                output.checkpoints("point-" + table.size()));
        table.add(rows.row(point, total.sum(), total.seconds()));
      }
    }
    String spark = runner.cluster().stop();
    Tables.ERRORS.write(output.stage(), table);
    return Publisher.facts(spark)
        .with("seconds", table.stream().mapToDouble(row -> row.number("seconds")).sum());
  }

  /** Sends words and throws them away, so that the JVM compiles the decoder while Spark starts. */
  private void rehearse() {
    List<Trials> each =
        curves.stream()
            .filter(rows -> rows.curve().m() <= LARGEST_REHEARSED_M)
            .map(rows -> new Trials(rows.transmitter(), rows.point(rows.curve().points().get(0))))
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
