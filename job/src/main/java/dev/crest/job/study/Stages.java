package dev.crest.job.study;

import com.google.gson.JsonObject;
import dev.crest.channel.Stage;
import dev.crest.channel.Turning;
import dev.crest.precoding.CandidateChoice;
import dev.crest.precoding.Candidates;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Tones;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The stages of one curve's transmitter, which may be none.
 *
 * @param label what they add to the curve's name, with a space in front
 * @param resolved what they add to the study. A study is known by that, so a new stage must add
 *     nothing while it is absent, or no stored study would match any more.
 */
public record Stages(List<Stage> list, String label, JsonObject resolved) {
  /** The options of the stages that come before a peak is measured, and so go with a run too. */
  static final List<StageOptions> BEFORE_THE_PEAK =
      List.of(new MappingOptions(), new PartitionOptions(), new SpreadOptions(), new ClipOptions());

  /** The options of every stage, in the order in which a word goes through the stages. */
  static final List<StageOptions> ALL =
      Stream.concat(BEFORE_THE_PEAK.stream(), Stream.of(new AmplifierOptions())).toList();

  static final Stages NONE = new Stages(List.of(), "", new JsonObject());

  /** The oversampling at which the stages work where a curve is exact, and in a simulation. */
  private static final int USUAL_OVERSAMPLING = 4;

  /** One stage, with its options as keys and values in turn. */
  static Stages one(Stage stage, String label, String... options) {
    JsonObject resolved = new JsonObject();
    for (int k = 0; k < options.length; k += 2) {
      resolved.addProperty(options[k], options[k + 1]);
    }
    return new Stages(List.of(stage), " " + label, resolved);
  }

  /** That at which candidates are chosen and samples are clipped. */
  static int oversampling(CurveOptions options) {
    return options.oversampling() == Peak.EXACT ? USUAL_OVERSAMPLING : options.oversampling();
  }

  /** The same for the stage that chooses among some candidates. The name also has its side bits. */
  static Stages choosing(
      Candidates candidates, CurveOptions curve, String label, String... options) {
    CandidateChoice choice =
        new CandidateChoice(candidates, SpreadOptions.isOn(curve), oversampling(curve));
    return one(new Turning(choice), label + " side-bits=" + candidates.sideBits(), options);
  }

  /** Every stage of some kinds that the options ask for. */
  static Stages of(List<StageOptions> kinds, CurveOptions options, Tones tones) {
    List<Stage> list = new ArrayList<>();
    StringBuilder label = new StringBuilder();
    JsonObject resolved = new JsonObject();
    for (StageOptions kind : kinds) {
      Stages more = kind.read(options, tones);
      list.addAll(more.list);
      label.append(more.label);
      resolved.asMap().putAll(more.resolved.asMap());
    }
    return new Stages(List.copyOf(list), label.toString(), resolved);
  }

  /** The stage of one type, if it is there. */
  public <S extends Stage> Optional<S> find(Class<S> type) {
    return list.stream().filter(type::isInstance).map(type::cast).findFirst();
  }
}
