package dev.crest.job.cli;

import picocli.CommandLine.Option;

/** The flags of the stages that lower a peak, for {@code run} and {@code simulate}. */
final class StageFlags {
  private final Flags.Choice owner;

  StageFlags(Flags.Choice owner) {
    this.owner = owner;
  }

  @Option(
      names = "--slm",
      paramLabel = "U",
      description = "Selected mapping: send the lowest of so many candidates. Default: off.")
  void slm(String value) {
    owner.set("slm", value);
  }

  @Option(
      names = "--pts",
      paramLabel = "V",
      description =
          "Partial transmit sequences: turn so many blocks to the lowest peak. Default: off.")
  void pts(String value) {
    owner.set("pts", value);
  }

  @Option(
      names = "--pts-phases",
      paramLabel = "2|4",
      description = "The phases of a block. Default: 2.")
  void ptsPhases(String value) {
    owner.set("pts-phases", value);
  }

  @Option(
      names = "--pts-partition",
      paramLabel = "KIND",
      description = "adjacent (default) or interleaved.")
  void ptsPartition(String value) {
    owner.set("pts-partition", value);
  }

  @Option(names = "--spread", description = "DFT spreading, as in the uplinks of LTE and NR.")
  void spread(boolean value) {
    owner.set("spread", Boolean.toString(value));
  }

  @Option(
      names = "--clip",
      paramLabel = "DB",
      description = "Clip at this level over the mean power, and filter. Default: off.")
  void clip(String value) {
    owner.set("clip", value);
  }

  @Option(
      names = "--clip-rounds",
      paramLabel = "N",
      description = "How often to clip and filter. Default: 1.")
  void clipRounds(String value) {
    owner.set("clip-rounds", value);
  }
}
