package dev.crest.job.study;

import com.google.gson.JsonObject;
import dev.crest.channel.Amplifier;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options {@code backoff} and {@code smoothness}, which ask for an amplifier. */
final class AmplifierOptions implements StageOptions {
  @Override
  public List<String> keys() {
    return List.of("backoff", "smoothness");
  }

  @Override
  public String missing() {
    return "there is no amplifier without a backoff, such as --backoff 3";
  }

  @Override
  public Stages read(CurveOptions options, Tones tones) {
    double smoothness =
        options.or("smoothness", "3").number(0.1, 1000, "a number from 0.1 to 1000");
    Setting setting = options.or("backoff", "none");
    if (!options.isOn("backoff")) {
      // Stored studies have both keys even without an amplifier.
      return new Stages(List.of(), "", resolved("none", null));
    }
    double backoff = setting.number(-30, 100, "one number of dB from -30 to 100, or none");
    return new Stages(
        List.of(new Amplifier(backoff, smoothness)),
        " backoff=" + Sequence.text(backoff) + " p=" + Sequence.text(smoothness),
        resolved(Sequence.text(backoff), Sequence.text(smoothness)));
  }

  private static JsonObject resolved(String backoff, @Nullable String smoothness) {
    JsonObject json = new JsonObject();
    json.addProperty("backoff", backoff);
    json.addProperty("smoothness", smoothness);
    return json;
  }
}
