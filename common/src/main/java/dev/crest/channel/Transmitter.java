package dev.crest.channel;

import dev.crest.code.UnscaledCode;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A code, its tones, and the stages that follow it, in their order. Immutable, and safe to share.
 */
public final class Transmitter {
  private final UnscaledCode code;
  private final Tones tones;
  private final List<UnaryOperator<Spectrum>> stages;

  /** On adjacent tones. */
  public Transmitter(UnscaledCode code, List<? extends Stage> stages) {
    this(code, Tones.adjacent(code.space().length()), stages);
  }

  public Transmitter(UnscaledCode code, Tones tones, List<? extends Stage> stages) {
    this.code = code;
    this.tones = tones;
    this.stages = stages.stream().map(stage -> stage.prepare(code.meanEnergy(), tones)).toList();
  }

  public UnscaledCode code() {
    return code;
  }

  public Tones tones() {
    return tones;
  }

  /** Whether it has no stage, and so sends the code's words as they are. */
  public boolean isBare() {
    return stages.isEmpty();
  }

  /** What goes into the channel for a word of the code. */
  Spectrum send(Sequence word) {
    Spectrum signal = Spectrum.of(word);
    for (UnaryOperator<Spectrum> stage : stages) {
      signal = stage.apply(signal);
    }
    return signal;
  }
}
