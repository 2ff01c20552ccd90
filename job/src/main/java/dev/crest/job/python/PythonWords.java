package dev.crest.job.python;

import dev.crest.InputException;
import dev.crest.job.tables.CurveResult;
import dev.crest.kernel.OwnPower;
import dev.crest.sequence.Sequence;

/** The Java half of {@code crest.pmepr}. */
public final class PythonWords {
  private PythonWords() {}

  /** Writes a double for each of the words in a file. */
  public static Reply pmepr(String wordsFile, String answerFile, long rows, int length) {
    return Reply.after(
        () -> {
          OwnPower.requireLength(length);
          new RowFile(wordsFile, RowFile.COMPLEX * length)
              .map(
                  rows,
                  new RowFile(answerFile, Double.BYTES),
                  (row, word, answer) -> answer.putDouble(pmepr(RowFile.getWord(word, length))));
        });
  }

  private static double pmepr(Sequence word) {
    double pmepr = OwnPower.pmepr(word);
    if (Double.isNaN(pmepr)) {
      throw new InputException(
          word.energy() == 0
              ? "its symbols are all 0, so it has no PMEPR"
              : "its symbols are not all finite numbers");
    }
    return CurveResult.rounded(pmepr);
  }
}
