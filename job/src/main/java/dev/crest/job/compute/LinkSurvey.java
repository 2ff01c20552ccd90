package dev.crest.job.compute;

import dev.crest.InputException;
import dev.crest.channel.Amplifier;
import dev.crest.channel.BackoffSearch;
import dev.crest.channel.CodePeak;
import dev.crest.channel.LevelSample;
import dev.crest.channel.Levels;
import dev.crest.channel.PeakSample;
import dev.crest.channel.Stage;
import dev.crest.channel.Transmitter;
import dev.crest.code.UnscaledCode;
import dev.crest.family.Family;
import dev.crest.job.console.Progress;
import dev.crest.job.spark.Runner;
import dev.crest.job.store.Output;
import dev.crest.job.study.SimulatedCurve;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Measures on the executors what a curve's points share: the back-off that meets a limit, the
 * transmitter's levels, and its largest peak. Each measurement has checkpoints of its own.
 *
 * @param number that of the curve in its study
 * @param plan that of the whole simulation
 */
record LinkSurvey(SimulatedCurve curve, int number, int plan, Runner runner, Output output) {
  /** In dB: rough levels are seldom further off. */
  private static final double ROUGH_ERROR = 3;

  /** A transmitter on its way to the executors. */
  Handle<Transmitter> handle(Transmitter built) {
    // These copies keep all else out of the recipe that the executors get.
    Family family = curve.placement().family();
    Tones tones = built.tones();
    List<Stage> stages = built.chain().stages();
    return new Handle<>(
        runner.cluster(),
        built,
        () ->
            new Transmitter(new UnscaledCode(family.spaceOfLength(tones.count())), tones, stages));
  }

  /**
   * The transmitter with the least back-off that meets the curve's limit, or as it is if there is
   * no limit.
   */
  Transmitter backedOff(Transmitter transmitter) throws Exception {
    Double limit = curve.maxOutOfBand();
    if (limit == null) {
      return transmitter;
    }
    Amplifier amplifier = transmitter.amplifier().orElseThrow();
    BackoffSearch rough = new BackoffSearch(limit, 0);
    while (!rough.isDone()) {
      rough.measured(
          Levels.rough(transmitter.with(amplifier.withBackoff(rough.proposal()))).outOfBand());
    }
    Handle<Transmitter> handle = handle(transmitter);
    BackoffSearch search = new BackoffSearch(limit, rough.result().orElse(Amplifier.MOST_BACKOFF));
    while (!search.isDone()) {
      String backoff = Sequence.text(search.proposal());
      search.measured(
          measure(
                  handle,
                  amplifier.withBackoff(search.proposal()),
                  "back-off " + backoff + " dB",
                  "backoff-" + number + "-at" + backoff)
              .outOfBand());
    }
    return transmitter.with(
        amplifier.withBackoff(search.result().orElseThrow(() -> unmet(limit).at(curve.name()))));
  }

  /**
   * Refuses a limit that rough levels at the largest back-off miss by more than their own error.
   */
  static void requireInReach(SimulatedCurve curve, Levels rough) {
    Double limit = curve.maxOutOfBand();
    if (limit != null && rough.outOfBand() > limit + ROUGH_ERROR) {
      throw unmet(limit);
    }
  }

  private static InputException unmet(double limit) {
    return new InputException(
        "even a back-off of 100 dB leaves more than "
            + Sequence.text(limit)
            + " dB out of the band. Raise --max-out-of-band or --smoothness");
  }

  MeasuredLink link(Handle<Transmitter> handle) throws Exception {
    Transmitter transmitter = handle.get();
    Levels levels =
        transmitter.chain().distorts()
            ? measure(handle, null, "mean output", "levels-" + number)
            : Levels.of(transmitter);
    Optional<Amplifier> amplifier = transmitter.amplifier();
    return amplifier.isPresent()
        ? new MeasuredLink(curve, transmitter, levels, amplifier.get())
        : new MeasuredLink(curve, transmitter, levels, peak(handle, levels));
  }

  private Levels measure(
      Handle<Transmitter> handle, @Nullable Amplifier trial, String label, String work)
      throws Exception {
    LevelSample sample = LevelSample.of(handle.get(), plan);
    Progress.Work shown =
        new Progress.Work(curve.name() + ", " + label, "words", sample.words(), "");
    return sample.levels(
        handle.get().code(),
        runner
            .run(new LevelShards(handle, sample, trial), shown, output.checkpoints(work, plan))
            .sum()
            .values());
  }

  private CodePeak peak(Handle<Transmitter> handle, Levels levels) throws Exception {
    Transmitter transmitter = handle.get();
    Tones tones = transmitter.tones();
    Optional<CodePeak> quick =
        transmitter.isBare()
            ? CodePeak.quick(
                transmitter.code(), tones, curve.placement().family().keepsBound(tones))
            : Optional.empty();
    if (quick.isPresent()) {
      return quick.get();
    }
    PeakSample sample = PeakSample.withoutBound(transmitter);
    Progress.Work shown =
        new Progress.Work(curve.name() + ", largest peak", "words", sample.words(), "");
    return sample.result(
        runner
            .run(new PeakShards(handle, sample), shown, output.checkpoints("peak-" + number, plan))
            .sum(),
        levels.energy());
  }
}
