package dev.crest.job.study;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import dev.crest.channel.Amplifier;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The options {@code backoff} or {@code max-out-of-band}, which ask for an amplifier, and its
 * {@code smoothness}.
 */
final class AmplifierOptions implements StageOptions {
  private static final String LIMIT = "max-out-of-band";

  @Override
  public List<String> keys() {
    return List.of("backoff", LIMIT, "smoothness");
  }

  @Override
  public List<String> switches() {
    return List.of("backoff", LIMIT);
  }

  @Override
  public String missing() {
    return "there is no amplifier without a backoff, such as --backoff 3";
  }

  /** The dB out of the band that the back-off is to be chosen for, if any. */
  static @Nullable Double limit(CurveOptions options) {
    return options.isOn(LIMIT)
        ? options
                .required(LIMIT)
                .number(-150, 0, "one number of dB from -150 to 0, such as -30, or none")
            + 0.0
        : null;
  }

  /** With a limit the amplifier has the largest back-off, until the job has found the least. */
  @Override
  public Stages read(CurveOptions options, Tones tones) {
    double smoothness =
        options.or("smoothness", "3").number(0.1, 1000, "a number from 0.1 to 1000");
    String p = Sequence.text(smoothness);
    Double limit = limit(options);
    if (limit != null) {
      if (options.isOn("backoff")) {
        options.refuseBoth("backoff", LIMIT);
      }
      return Stages.one(
          new Amplifier(Amplifier.MOST_BACKOFF, smoothness),
          LIMIT + "=" + Sequence.text(limit) + " p=" + p,
          LIMIT,
          Sequence.text(limit),
          "smoothness",
          p);
    } else if (options.isOn("backoff")) {
      double backoff =
          options
              .required("backoff")
              .number(
                  Amplifier.LEAST_BACKOFF,
                  Amplifier.MOST_BACKOFF,
                  "one number of dB from -30 to 100, or none");
      return Stages.one(
          new Amplifier(backoff, smoothness),
          "backoff=" + Sequence.text(backoff) + " p=" + p,
          "backoff",
          Sequence.text(backoff),
          "smoothness",
          p);
    }
    // Stored studies have both keys even without an amplifier.
    JsonObject none = new JsonObject();
    none.addProperty("backoff", "none");
    none.add("smoothness", JsonNull.INSTANCE);
    return new Stages(List.of(), "", none);
  }
}
