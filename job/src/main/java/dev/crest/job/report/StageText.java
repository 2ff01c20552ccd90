package dev.crest.job.report;

import dev.crest.channel.StageChain;
import dev.crest.job.tables.CurveSummary;
import dev.crest.job.tables.StageColumns;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The stages of a curve in words, for the terminal and the page alike. */
public final class StageText {
  private StageText() {}

  /** What a reader must know of a curve of PMEPRs, if it has stages. */
  public static Optional<String> remark(CurveSummary curve) {
    boolean measuredMean =
        curve.stages().clip() != null && curve.measuring().normalization() == Normalization.CODE;
    return remark(curve.name(), curve.stages())
        .map(
            text ->
                text
                    + (measuredMean
                        ? " Its mean power is that after clipping, as measured on up to "
                            + SummaryText.count(StageChain.MOST_WORDS)
                            + " fixed members."
                        : ""));
  }

  /** The same for any kind of curve. */
  static Optional<String> remark(String name, StageColumns stages) {
    if (stages.isEmpty()) {
      return Optional.empty();
    }
    String side =
        stages.sideBits() == 0
            ? "no side bits"
            : plural(stages.sideBits(), "side bit") + " a word, free of charge";
    return Optional.of(
        name
            + ": after "
            + list(stages)
            + ", with "
            + side
            + ". No bound or claim of the family applies.");
  }

  private static String list(StageColumns stages) {
    List<String> names = new ArrayList<>();
    Integer slm = stages.slm();
    StageColumns.Partition pts = stages.pts();
    StageColumns.Clip clip = stages.clip();
    if (slm != null) {
      names.add("selected mapping of " + plural(slm, "candidate"));
    }
    if (pts != null) {
      names.add(
          "partial transmit sequences of "
              + plural(pts.blocks(), pts.kind() + " block")
              + " and "
              + pts.phases()
              + " phases");
    }
    if (stages.spread()) {
      names.add("DFT spreading");
    }
    if (clip != null) {
      names.add(
          plural(clip.rounds(), "round")
              + " of clipping at "
              + Sequence.text(clip.level())
              + " dB");
    }
    return String.join(", then ", names);
  }

  private static String plural(int count, String thing) {
    return SummaryText.count(count) + " " + thing + (count == 1 ? "" : "s");
  }
}
