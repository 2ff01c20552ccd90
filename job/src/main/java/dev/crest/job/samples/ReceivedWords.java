package dev.crest.job.samples;

import dev.crest.InputException;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.sequences.Input;
import dev.crest.job.read.sequences.Options;
import dev.crest.sequence.Sequence;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes the words of a code out of the sequences in a file. Usually each sequence is one word
 * already. A file with just one long sequence is a <b>stream</b> of words, and is cut up.
 *
 * @param n how many symbols or samples a word has
 * @param real whether the code's symbols have no imaginary parts
 */
record ReceivedWords(Options options, int n, boolean real, Terms terms, Ledger ledger) {
  /** What messages call a sequence, and its values. */
  record Terms(String one, String values) {
    static final Terms WORDS = new Terms("word", "symbols");
    static final Terms GAINS = new Terms("row", "gains");
  }

  /** Refuses sequences that are no words, and names a layout that would make them so. */
  List<Input> of(List<Input> inputs) {
    Input first = inputs.get(0);
    int length = first.symbols().length();
    if (inputs.size() == 1 && length > n && length % n == 0 && first.scale() == 0) {
      refusePartsInTurn(first);
      return cut(first);
    }
    inputs.forEach(word -> requireLength(word, inputs.size()));
    return inputs;
  }

  /** The words of a recording, which has the samples of one after those of another. */
  List<Input> of(Signal signal) throws IOException {
    List<Input> words = new ArrayList<>();
    for (Sequence x = signal.take(n); x != null; x = signal.take(n)) {
      if (x.length() < n) {
        long samples = (long) words.size() * n + x.length();
        throw ledger.refuse(
            "",
            "has "
                + samples
                + " samples, which make no whole number of words of "
                + n
                + ". Remove any prefixes, and what is not part of a word");
      }
      words.add(new Input(x, null, ledger.at("word " + (words.size() + 1)), 0));
    }
    if (words.isEmpty()) {
      throw ledger.refuse("", "holds no samples");
    }
    noteCut(words.size());
    return words;
  }

  private List<Input> cut(Input stream) {
    // The reader has put the whole stream in the order of frequency, which is right only for a
    // word.
    Sequence all = options.fftOrder() ? Input.uncentred(stream.symbols()) : stream.symbols();
    List<Input> words = new ArrayList<>();
    for (int from = 0; from < all.length(); from += n) {
      Sequence word = TimeDomain.part(all, from, from + n);
      String place = ledger.at("word " + (words.size() + 1));
      words.add(new Input(options.fftOrder() ? Input.centred(word) : word, null, place, 0));
    }
    noteCut(words.size());
    return words;
  }

  private void noteCut(int words) {
    if (words > 1) {
      ledger.note("cut its one sequence into " + words + " " + terms.one + "s of " + n);
    }
  }

  /**
   * Real numbers may be real and imaginary parts in turn. For a real code every second one would
   * then be weak.
   */
  private void refusePartsInTurn(Input stream) {
    Sequence all = stream.symbols();
    if (mayBePartsInTurn(all)) {
      double seconds = Sequence.of(all.length() / 2, i -> all.re(2 * i + 1), i -> 0).energy();
      if (!real || options.timeDomain() || seconds < all.energy() / 3) {
        throw new InputException(
                "has "
                    + all.length()
                    + " real numbers, and a word has "
                    + n
                    + " symbols. For real and imaginary parts in turn, give --layout re-im-rows,"
                    + " and for real symbols --layout rows")
            .at(stream.place());
      }
    }
  }

  private boolean mayBePartsInTurn(Sequence numbers) {
    return options.layout() == null
        && options.turn() == 0
        && numbers.length() % (2 * n) == 0
        && Input.isReal(numbers);
  }

  private void requireLength(Input word, int sequences) {
    int found = word.symbols().length();
    if (found == n) {
      return;
    }
    String hint = "";
    if (found == 2 * n && mayBePartsInTurn(word.symbols())) {
      hint = ". For real and imaginary parts in turn, give --layout re-im-rows";
    } else if (sequences == n && options.layout() == null) {
      hint = ". For one word in each column, give --layout columns";
    }
    throw new InputException(
            "the "
                + terms.one
                + " has "
                + found
                + " "
                + terms.values
                + ", and this code has "
                + n
                + hint)
        .at(word.place());
  }
}
