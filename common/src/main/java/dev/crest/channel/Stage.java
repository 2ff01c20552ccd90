package dev.crest.channel;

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
   * Sets the stage up for one code. Threads share the result.
   *
   * @param meanEnergy that of the code's words, which levels such as a back-off refer to
   * @param tones where the symbols in the band lie
   */
  UnaryOperator<Spectrum> prepare(double meanEnergy, Tones tones);
}
