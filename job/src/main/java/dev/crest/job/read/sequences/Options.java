package dev.crest.job.read.sequences;

import dev.crest.job.read.arrays.Delimiter;
import dev.crest.job.read.arrays.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a file.
 *
 * @param layout null to work it out, and likewise the delimiter
 * @param phases H if the numbers are exponents of e^(2πj/H), or else 0
 * @param sets whether several sequences are expected
 * @param wordLength the length of a code if the sequences are its words, one in each row, or else 0
 */
public record Options(
    @Nullable Layout layout,
    @Nullable Delimiter delimiter,
    int phases,
    boolean fftOrder,
    boolean timeDomain,
    boolean sets,
    int wordLength) {
  /** For a file with several arrays, each of which may well have just one sequence. */
  Options withoutSets() {
    return new Options(layout, delimiter, phases, fftOrder, timeDomain, false, wordLength);
  }

  Syntax syntax() {
    return new Syntax(delimiter, phases, layout != null);
  }

  /** Whether the numbers are the symbols, in the order of their frequencies. */
  boolean isPlain() {
    return phases == 0 && !fftOrder && !timeDomain;
  }
}
