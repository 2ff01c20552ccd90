package dev.crest.job.study;

import dev.crest.sequence.Tones;
import java.util.List;

/**
 * The options that ask for one stage of the transmitter. They are flags and keys of a study file
 * alike. {@link Stages#ALL} lists them.
 */
interface StageOptions {
  List<String> keys();

  /** Those of the keys that switch the stage on. The others adjust it. */
  default List<String> switches() {
    return keys().subList(0, 1);
  }

  /** What to tell a user who adjusts the stage, but has it in no curve. */
  default String missing() {
    return "does nothing without " + CurveOptions.flag(keys().get(0));
  }

  /** The stage, if the options ask for it, and what a curve on these tones then says of it. */
  Stages read(CurveOptions options, Tones tones);
}
