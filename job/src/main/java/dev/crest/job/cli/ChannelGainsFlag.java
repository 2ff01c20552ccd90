package dev.crest.job.cli;

import dev.crest.InputException;
import dev.crest.job.read.sequences.Input;
import dev.crest.job.read.sequences.IntegerCoding;
import dev.crest.job.read.sequences.Options;
import dev.crest.job.read.sequences.SequenceFile;
import dev.crest.job.samples.UserFile;
import dev.crest.sequence.Sequence;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag with which {@code decode} is told the gain of each symbol's tone. */
final class ChannelGainsFlag {
  @Option(
      names = "--channel-gains",
      paramLabel = "FILE",
      description = "The gain of each symbol's tone: one row for all words, or a row for each.")
  @Nullable String file;

  /** Refuses what can be seen before any file is read. */
  void check(String wordsFile) {
    if ("-".equals(file) && wordsFile.equals("-")) {
      throw new InputException("the words and the gains cannot both come from standard input")
          .at("--channel-gains");
    }
  }

  /**
   * The gains of each of so many words, or none if the flag was not given.
   *
   * @param options how the words are read. The gains share their layout and order, and are always
   *     those of tones.
   */
  List<Sequence> read(
      int words, Options options, InputStream standardInput, Consumer<String> notes) {
    if (file == null) {
      return List.of();
    }
    Options own =
        new Options(
            options.layout(),
            options.delimiter(),
            0,
            options.fftOrder(),
            false,
            false,
            options.wordLength(),
            List.of(),
            IntegerCoding.UNSTATED);
    SequenceFile read = new UserFile(file, standardInput, null, own).gains();
    // A mask of 0 and 1 looks like bits, but that flag is for the words alone.
    read.notes().stream().filter(note -> !note.contains("--phases")).forEach(notes);
    List<Sequence> rows = read.inputs().stream().map(Input::symbols).toList();
    if (rows.size() != 1 && rows.size() != words) {
      throw new InputException(
              "has "
                  + rows.size()
                  + " rows of gains for "
                  + words
                  + (words == 1 ? " word" : " words")
                  + ". Give one row for all words, or a row for each")
          .at(file);
    }
    return rows.size() == words ? rows : Collections.nCopies(words, rows.get(0));
  }
}
