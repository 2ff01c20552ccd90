package dev.crest.channel;

import dev.crest.kernel.Lanes;
import dev.crest.sequence.Tones;
import java.io.Serializable;
import java.util.function.UnaryOperator;

/**
 * One thing that the transmitter does to every word, between the code and the channel. A stage
 * knows only its input and its output. One that was not asked for is simply not in the {@link
 * Transmitter}'s list.
 *
 * <p>A stage is its settings, and travels to the executors as such.
 */
public interface Stage extends Serializable {
  /**
   * Sets the stage up for one code, by the plain reference route. The result is for one thread.
   *
   * @param meanEnergy that of the words that reach it, which levels such as a back-off refer to
   * @param tones where the symbols in the band lie
   */
  UnaryOperator<Spectrum> prepare(double meanEnergy, Tones tones);

  /** The same, by whatever is quickest. */
  default UnaryOperator<Spectrum> shortcut(double meanEnergy, Tones tones, Lanes lanes) {
    return prepare(meanEnergy, tones);
  }

  /** False if it keeps each word's energy, and the receiver can undo it. */
  default boolean distorts() {
    return true;
  }

  /**
   * About how many transforms at oversampling 4 it takes for a word. Shards and fixed samples
   * depend on this, so it must not change.
   */
  default int transforms() {
    return 1;
  }
}
