package dev.crest.sweep;

import dev.crest.channel.StageChain;
import dev.crest.channel.WordSource;
import dev.crest.family.Space;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Sequence;

/**
 * The members of a curve as its tones carry them, after any stages, and the power that their peaks
 * are divided by. This is the plain reference route. Immutable, and safe to share.
 */
public final class SentWords {
  private final Curve curve;
  private final Space space;
  private final StageChain chain;

  private final double meanEnergy;

  /** After clipping it measures the mean power, which can take a few seconds. */
  public SentWords(Curve curve, Space space) {
    this.curve = curve;
    this.space = space;
    chain = new StageChain(curve.stages(), curve.tones(), WordSource.of(space));

    meanEnergy = chain.meanEnergy();
  }

  Curve curve() {
    return curve;
  }

  Space space() {
    return space;
  }

  StageChain chain() {
    return chain;
  }

  /** The mean of Σ|A_i|² over what is sent. */
  public double meanEnergy() {
    return meanEnergy;
  }

  /** What is sent for a member's symbols. */
  Sequence of(Sequence symbols) {
    return chain.reference().apply(symbols).band();
  }

  /** What the peak of a sent word is divided by. */
  public double power(Sequence sent) {
    return curve.normalization() == Normalization.SEQUENCE ? sent.energy() : meanEnergy;
  }

  double peak(Sequence sent) {
    return curve.tones().peak(sent, curve.oversampling());
  }

  /** The PMEPR of the member with these symbols. */
  public double pmepr(Sequence symbols) {
    Sequence sent = of(symbols);
    return peak(sent) / power(sent);
  }
}
