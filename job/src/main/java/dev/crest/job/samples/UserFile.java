package dev.crest.job.samples;

import dev.crest.job.read.arrays.Containers;
import dev.crest.job.read.arrays.Encoding;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.job.read.arrays.NamedArray;
import dev.crest.job.read.arrays.Parquet;
import dev.crest.job.read.sequences.Input;
import dev.crest.job.read.sequences.Options;
import dev.crest.job.read.sequences.SequenceFile;
import dev.crest.job.study.TextFile;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Opens a user's file: a recording as a stream, and any other by the three steps of reading. */
public final class UserFile {
  /** What is done with the OFDM symbols of a signal. */
  public interface Cutting {
    /** It is told how many there may be, or 0 if nothing tells. */
    void accept(Cutter symbols, long expected, Ledger ledger);
  }

  private final String name;
  private final InputStream standardInput;
  private final @Nullable Encoding raw;
  private final Options options;
  private final Ledger ledger;

  private interface Opened<T> {
    /** Parquet, which is read by its name, has no stream. */
    T of(@Nullable Recording recording, @Nullable InputStream in) throws IOException;
  }

  /** The name is {@code -} for standard input, and the type null unless the user has named one. */
  public UserFile(String name, InputStream standardInput, @Nullable Encoding raw, Options options) {
    this.name = name;
    this.standardInput = standardInput;
    this.raw = raw;
    this.options = options;
    ledger = new Ledger(name.equals("-") ? "standard input" : name);
  }

  /** A recording is the samples of one OFDM symbol. */
  public SequenceFile sequences() {
    return open(
        null,
        (recording, in) -> {
          if (recording == null) {
            SequenceFile file = arrays(in);
            return options.timeDomain() ? TimeDomain.symbols(file, ledger) : file;
          }
          Sequence samples = recording.take(Input.MAX_LENGTH + 1);
          if (samples == null) {
            throw ledger.refuse("", "holds no samples");
          }
          ledger.note(
              "took all its samples for one OFDM symbol. To cut them into several, give --symbol"
                  + " N");
          return TimeDomain.symbols(
              new SequenceFile(List.of(new Input(samples, null, ledger.at(""), 0)), List.of()),
              ledger);
        });
  }

  /**
   * The file as words of the length that the options give. A recording has samples in time.
   *
   * @param real whether the code's symbols have no imaginary parts
   * @param tones if the user has named any, a word in time is a whole transform, whose bins those
   *     are
   */
  public SequenceFile words(boolean real, @Nullable Tones tones) {
    return open(
        null,
        (recording, in) -> {
          boolean inTime = recording != null || options.timeDomain();
          ReceivedWords received =
              new ReceivedWords(
                  options,
                  inTime && tones != null ? tones.fftSize() : options.wordLength(),
                  real,
                  ReceivedWords.Terms.WORDS,
                  ledger);
          List<Input> words =
              recording == null ? received.of(arrays(in).inputs()) : received.of(recording);
          SequenceFile file = new SequenceFile(words, ledger.report());
          return !inTime
              ? file
              : tones == null
                  ? TimeDomain.symbols(file, ledger)
                  : TimeDomain.onTones(file, tones, ledger);
        });
  }

  /**
   * Rows with a channel's gain for each symbol of a word. They are never samples in time, whatever
   * holds them.
   */
  public SequenceFile gains() {
    return open(
        null,
        (recording, in) -> {
          ReceivedWords rows =
              new ReceivedWords(
                  options, options.wordLength(), true, ReceivedWords.Terms.GAINS, ledger);
          return new SequenceFile(
              recording == null ? rows.of(arrays(in).inputs()) : rows.of(recording),
              ledger.report());
        });
  }

  /** Returns the notes on the file. */
  public List<String> cut(Cutter.Timing timing, Cutting use) {
    return open(
        timing,
        (recording, in) -> {
          List<Input> inputs = recording == null ? arrays(in).inputs() : List.of();
          if (inputs.size() > 1) {
            throw ledger.refuse(
                "",
                "holds "
                    + inputs.size()
                    + " sequences, and --symbol cuts just one. Give --select or --layout");
          }
          long samples =
              recording != null ? recording.expected() : inputs.get(0).symbols().length();
          Signal signal = recording != null ? recording : Signal.of(inputs.get(0).symbols());
          ledger.note(TimeDomain.UNIT_GAIN);
          use.accept(new Cutter(signal, timing, ledger), timing.symbolsIn(samples), ledger);
          return ledger.report();
        });
  }

  private <T> T open(Cutter.@Nullable Timing timing, Opened<T> use) {
    try {
      if (raw == null && Parquet.isAt(name)) {
        return use.of(null, null);
      }
      try (InputStream in =
              Recording.buffered(name.equals("-") ? standardInput : TextFile.open(name));
          Recording recording =
              new RecordingFile(name, raw, ledger)
                  .open(in, timing)
                  .map(data -> new Recording(data, options, ledger))
                  .orElse(null)) {
        return use.of(recording, in);
      }
    } catch (IOException e) {
      throw TextFile.unreadable(ledger.at(""), e);
    }
  }

  private SequenceFile arrays(@Nullable InputStream in) throws IOException {
    List<NamedArray> arrays =
        in == null
            ? Parquet.read(name, ledger)
            : Containers.read(
                TextFile.bytes(in, ledger.at(""), TextFile.MAX_BYTES),
                name,
                options.syntax(),
                ledger);
    return SequenceFile.of(arrays, options, ledger);
  }
}
