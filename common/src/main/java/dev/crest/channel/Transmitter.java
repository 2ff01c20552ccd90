package dev.crest.channel;

import dev.crest.code.UnscaledCode;
import dev.crest.kernel.Lanes;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A code, its tones, and the stages that follow it, in their order. Immutable, and safe to share.
 */
public final class Transmitter {
  private final UnscaledCode code;
  private final Tones tones;
  private final StageChain chain;

  /** On adjacent tones. */
  public Transmitter(UnscaledCode code, List<? extends Stage> stages) {
    this(code, Tones.adjacent(code.space().length()), stages);
  }

  public Transmitter(UnscaledCode code, Tones tones, List<? extends Stage> stages) {
    this(code, tones, new StageChain(stages, tones, WordSource.of(code)));
  }

  private Transmitter(UnscaledCode code, Tones tones, StageChain chain) {
    this.code = code;
    this.tones = tones;
    this.chain = chain;
  }

  /** The same with another amplifier in place of its own, which is its last stage. */
  public Transmitter with(Amplifier other) {
    return new Transmitter(code, tones, chain.withLast(other));
  }

  public UnscaledCode code() {
    return code;
  }

  public Tones tones() {
    return tones;
  }

  /** Whether it has no stage, and so sends the code's words as they are. */
  public boolean isBare() {
    return chain.stages().isEmpty();
  }

  public Optional<Amplifier> amplifier() {
    return chain.stages().stream()
        .filter(Amplifier.class::isInstance)
        .map(Amplifier.class::cast)
        .findAny();
  }

  public StageChain chain() {
    return chain;
  }

  /** About how long its stages take for a word. */
  public double stageSeconds() {
    return 2e-8 * tones.fftSize() * StageChain.transforms(chain.stages());
  }

  /** Gives what goes into the channel for each word of the code. For one thread. */
  public Function<Sequence, Spectrum> sender() {
    return chain.sender(Lanes.best());
  }
}
