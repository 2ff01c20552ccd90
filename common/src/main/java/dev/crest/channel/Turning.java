package dev.crest.channel;

import dev.crest.family.Word;
import dev.crest.kernel.ChoiceKernel;
import dev.crest.kernel.Lanes;
import dev.crest.precoding.CandidateChoice;
import dev.crest.precoding.Precoding;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;
import java.util.function.UnaryOperator;

/**
 * The stage of selected mapping and of partial transmit sequences. It turns a word's symbols into
 * the candidate that will have the lowest peak, and comes before all other stages.
 */
public record Turning(CandidateChoice choice) implements Stage {
  @Override
  public UnaryOperator<Spectrum> prepare(double meanEnergy, Tones tones) {
    return input -> turned(input.band(), choice.choose(input.band(), tones));
  }

  @Override
  public UnaryOperator<Spectrum> shortcut(double meanEnergy, Tones tones, Lanes lanes) {
    ChoiceKernel kernel = new ChoiceKernel(choice, tones, lanes);
    return input -> turned(input.band(), kernel.choose(Word.of(input.band())).candidate());
  }

  private Spectrum turned(Sequence word, int candidate) {
    Precoding precoding = new Precoding(choice.candidates().turns(candidate, word.length()), false);
    return new Spectrum(precoding.apply(word), 0, precoding);
  }

  @Override
  public boolean distorts() {
    return false;
  }

  @Override
  public int transforms() {
    return choice.candidates().count();
  }
}
