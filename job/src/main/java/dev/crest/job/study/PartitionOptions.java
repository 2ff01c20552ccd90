package dev.crest.job.study;

import dev.crest.InputException;
import dev.crest.precoding.Candidates;
import dev.crest.precoding.PartialSequences;
import dev.crest.sequence.Tones;
import java.util.List;

/**
 * The options {@code pts}, {@code pts-phases} and {@code pts-partition}, which ask for partial
 * transmit sequences.
 */
final class PartitionOptions implements StageOptions {
  @Override
  public List<String> keys() {
    return List.of("pts", "pts-phases", "pts-partition");
  }

  @Override
  public Stages read(CurveOptions options, Tones tones) {
    int phases = options.or("pts-phases", "2").powerOfTwo(2, 4, "2 or 4");
    String partition = options.or("pts-partition", "adjacent").oneOf("adjacent", "interleaved");
    if (!options.isOn("pts")) {
      return Stages.NONE;
    }
    Setting setting = options.required("pts");
    if (options.isOn("slm")) {
      throw new InputException(
              "give only one of 'slm' and 'pts', since each chooses the phases of the symbols")
          .at(setting.place());
    }
    long blocks = setting.whole(1, Integer.MAX_VALUE, "a number of blocks, such as 4, or off");
    int mostBlocks =
        1 + Integer.numberOfTrailingZeros(Candidates.MOST) / Integer.numberOfTrailingZeros(phases);
    if (blocks > mostBlocks) {
      throw new InputException(
              "%s blocks of %s phases make %s^%s candidates, and the most are 65,536. That allows %s blocks"
                  .formatted(blocks, phases, phases, blocks - 1, mostBlocks))
          .at(setting.place());
    } else if (blocks > tones.count()) {
      throw new InputException(
              "a word of " + tones.count() + " symbols cannot have " + blocks + " blocks")
          .at(setting.place());
    }
    boolean interleaved = partition.equals("interleaved");
    return Stages.choosing(
        new PartialSequences((int) blocks, phases, interleaved),
        options,
        "pts="
            + blocks
            + (phases == 2 ? "" : " pts-phases=" + phases)
            + (interleaved ? " pts-partition=" + partition : ""),
        "pts",
        "" + blocks,
        "pts-phases",
        "" + phases,
        "pts-partition",
        partition);
  }
}
