package dev.crest.job.study;

import dev.crest.channel.Spreading;
import dev.crest.sequence.Tones;
import java.util.List;

/** The option {@code spread}, which asks for DFT spreading. */
final class SpreadOptions implements StageOptions {
  static boolean isOn(CurveOptions options) {
    return options.or("spread", "false").isYes();
  }

  @Override
  public List<String> keys() {
    return List.of("spread");
  }

  @Override
  public Stages read(CurveOptions options, Tones tones) {
    return isOn(options) ? Stages.one(new Spreading(), "spread", "spread", "true") : Stages.NONE;
  }
}
