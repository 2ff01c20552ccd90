package dev.crest.job.study;

import java.util.List;

/**
 * The options that ask for one stage of the transmitter. They are flags and keys of a study file
 * alike.
 */
interface StageOptions {
  /** Those of every stage, in the order in which a word goes through the stages. */
  List<StageOptions> ALL = List.of(new AmplifierOptions());

  List<String> keys();

  /** The stage, if the options ask for it, and what a curve then says of it. */
  Stages read(CurveOptions options);
}
