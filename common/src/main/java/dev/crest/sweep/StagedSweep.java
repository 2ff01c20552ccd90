package dev.crest.sweep;

import dev.crest.channel.Spectrum;
import dev.crest.channel.Spreading;
import dev.crest.channel.Stage;
import dev.crest.channel.Turning;
import dev.crest.family.Member;
import dev.crest.family.Word;
import dev.crest.kernel.ChoiceKernel;
import dev.crest.kernel.Lanes;
import dev.crest.kernel.MemberKernel;
import dev.crest.precise.Bracket;
import dev.crest.precoding.CandidateChoice;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Sequence;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A {@link MemberSweep} that sends each member through the curve's stages, and measures what comes
 * out.
 */
final class StagedSweep extends MemberSweep {
  /** The bracket around the peak of what is sent for a member, and the power to divide it by. */
  private record Measured(Bracket peak, double power) {}

  private final SentWords words;

  StagedSweep(Cost cost, SentWords words) {
    super(cost, words.space());
    this.words = words;
  }

  @Override
  public double cost() {
    return cost.staged();
  }

  @Override
  public Worker worker(Lanes lanes) {
    Function<Member, Measured> meter =
        onlyChoice().map(choice -> byChoice(choice, lanes)).orElseGet(() -> byStages(lanes));
    return (from, to, counter) -> {
      for (long unit = from; unit < to; unit++) {
        Member member = orbits.anchor(unit);
        Measured measured = meter.apply(member);
        counter.binner().beginStaged(member, measured.power, orbits.size());
        counter.count(measured.peak, orbits.around(member));
      }
    };
  }

  private Function<Member, Measured> byStages(Lanes lanes) {
    Function<Sequence, Spectrum> sender = words.chain().sender(lanes);
    MemberKernel kernel = new MemberKernel(curve.tones(), curve.oversampling(), lanes);
    return member -> {
      Sequence sent = sender.apply(member.symbols()).band();
      return new Measured(kernel.measure(Word.of(curve.tones().place(sent))), words.power(sent));
    };
  }

  /**
   * The choice among candidates, if the stages do nothing that it does not know of. Its kernel then
   * has the word that is sent.
   */
  private Optional<CandidateChoice> onlyChoice() {
    if (!(curve.stages().get(0) instanceof Turning turning)) {
      return Optional.empty();
    }
    List<Stage> seen =
        turning.choice().spread() ? List.of(turning, new Spreading()) : List.of(turning);
    return curve.stages().equals(seen) ? Optional.of(turning.choice()) : Optional.empty();
  }

  private Function<Member, Measured> byChoice(CandidateChoice choice, Lanes lanes) {
    ChoiceKernel kernel = new ChoiceKernel(choice, curve.tones(), lanes);
    boolean own = curve.normalization() == Normalization.SEQUENCE;
    MemberKernel exact = new MemberKernel(curve.tones(), curve.oversampling(), lanes);
    return member -> {
      ChoiceKernel.Chosen chosen = kernel.choose(Word.of(member));
      return new Measured(
          choice.oversampling() == curve.oversampling() ? chosen : exact.measure(chosen.sent()),
          own ? member.symbols().energy() : words.meanEnergy());
    };
  }
}
