package dev.crest.job.study;

import com.google.gson.JsonObject;
import dev.crest.channel.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The stages of one curve's transmitter, which may be none.
 *
 * @param label what they add to the curve's name, with a space in front
 * @param resolved what they add to the study. A study is known by that, so a new stage must add
 *     nothing while it is absent, or no stored study would match any more.
 */
public record Stages(List<Stage> list, String label, JsonObject resolved) {
  /** Every stage that the options ask for. */
  static Stages of(CurveOptions options) {
    List<Stage> list = new ArrayList<>();
    StringBuilder label = new StringBuilder();
    JsonObject resolved = new JsonObject();
    for (StageOptions kind : StageOptions.ALL) {
      Stages more = kind.read(options);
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
