package dev.crest.job.read.sequences;

import dev.crest.job.read.arrays.Delimiter;
import dev.crest.job.read.arrays.Syntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a file.
 *
 * @param layout null to work it out, and likewise the delimiter
 * @param turn how many units make a turn if the numbers are phases, or else 0
 * @param sets whether several sequences are expected
 * @param wordLength the length of a code if the sequences are its words, one in each row, or else 0
 * @param select the names of the arrays or columns to take, or none for all
 */
public record Options(
    @Nullable Layout layout,
    @Nullable Delimiter delimiter,
    double turn,
    boolean fftOrder,
    boolean timeDomain,
    boolean sets,
    int wordLength,
    List<String> select,
    IntegerCoding integers) {
  public Syntax syntax() {
    return new Syntax(
        delimiter, turn % 1 == 0 ? (int) turn : 0, layout != null, select, integers.signedBits());
  }
}
