package dev.crest.job.tables;

import dev.crest.channel.Clipping;
import dev.crest.channel.Spreading;
import dev.crest.channel.Turning;
import dev.crest.job.study.Stages;
import dev.crest.precoding.Candidates;
import dev.crest.precoding.PartialSequences;
import dev.crest.precoding.SelectedMapping;
import org.jspecify.annotations.Nullable;

/**
 * The stages that lowered a curve's peaks, as the tables {@code summary} and {@code errors} have
 * them. The options of a stage that it did not have are null.
 *
 * @param sideBits those that the receiver needs for each word, and is given for nothing
 */
public record StageColumns(
    @Nullable Integer slm,
    @Nullable Partition pts,
    boolean spread,
    @Nullable Clip clip,
    int sideBits) {
  /** The options of partial transmit sequences. */
  public record Partition(int blocks, int phases, String kind) {}

  /** The level in dB, and how often it was applied. */
  public record Clip(double level, int rounds) {}

  public static final StageColumns NONE = new StageColumns(null, null, false, null, 0);

  static final String SCHEMA =
      " slm:int32? pts:int32? pts_phases:int32? pts_partition:text? spread:boolean clip:double?"
          + " clip_rounds:int32? side_bits:int32";

  public static StageColumns of(Stages stages) {
    Candidates candidates =
        stages.find(Turning.class).map(turning -> turning.choice().candidates()).orElse(null);
    return new StageColumns(
        candidates instanceof SelectedMapping mapping ? mapping.count() : null,
        candidates instanceof PartialSequences pts
            ? new Partition(
                pts.blocks(), pts.phases(), pts.interleaved() ? "interleaved" : "adjacent")
            : null,
        stages.find(Spreading.class).isPresent(),
        stages.find(Clipping.class).map(clip -> new Clip(clip.level(), clip.rounds())).orElse(null),
        candidates == null ? 0 : candidates.sideBits());
  }

  static StageColumns read(Row row) {
    return new StageColumns(
        row.optionalNumber("slm") == null ? null : (int) row.whole("slm"),
        row.optionalNumber("pts") == null
            ? null
            : new Partition(
                (int) row.whole("pts"), (int) row.whole("pts_phases"), row.text("pts_partition")),
        row.flag("spread"),
        row.optionalNumber("clip") == null
            ? null
            : new Clip(row.number("clip"), (int) row.whole("clip_rounds")),
        (int) row.whole("side_bits"));
  }

  public boolean isEmpty() {
    return equals(NONE);
  }

  Row addTo(Row row) {
    return row.with("slm", slm)
        .with("pts", pts == null ? null : pts.blocks)
        .with("pts_phases", pts == null ? null : pts.phases)
        .with("pts_partition", pts == null ? null : pts.kind)
        .with("spread", spread)
        .with("clip", clip == null ? null : clip.level)
        .with("clip_rounds", clip == null ? null : clip.rounds)
        .with("side_bits", sideBits);
  }
}
