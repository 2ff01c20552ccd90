package dev.crest.job.python;

import dev.crest.InputException;
import dev.crest.code.Code;
import dev.crest.family.Sizes;
import dev.crest.family.Space;
import dev.crest.job.samples.WordListFile;
import dev.crest.job.study.Definitions;
import dev.crest.job.study.NamedOptions;
import dev.crest.job.study.Placement;
import dev.crest.sequence.Sequence;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The Java half of {@code crest.family}: a family at one length, with its members and its code. */
public final class PythonFamily {
  /** That is 1.6 GB of complex numbers, and the limit of an export too. */
  private static final long MOST_SYMBOLS = 100_000_000;

  private static final int HEX = 16;

  private final List<String> notes = new ArrayList<>();
  private final Placement placement;
  private final Space space;
  private @Nullable Code code;

  /** Replies with the family of some options. */
  public static Reply of(Map<String, String> options) {
    return Reply.of(() -> new PythonFamily(options));
  }

  private PythonFamily(Map<String, String> options) {
    Definitions definitions =
        new Definitions(notes::add, name -> WordListFile.read(name, notes::add));
    placement = new NamedOptions(options, NamedOptions.OF_A_FAMILY, definitions).placement();
    space = placement.space();
    if (!space.isDistinct()) {
      notes.add(
          "A census is out of reach, so the size and the indices count parameter choices, not"
              + " distinct members.");
    }
  }

  /** What the user should hear about the options and their files. */
  public List<String> notes() {
    return notes;
  }

  public String name() {
    return placement.family().about().name();
  }

  public String constellation() {
    return placement.family().about().constellation();
  }

  public int length() {
    return space.length();
  }

  /** In hexadecimal digits, as are all indices here, since Python refuses long decimal numbers. */
  public String size() {
    return space.size().toString(HEX);
  }

  public String briefSize() {
    return Sizes.brief(space.size());
  }

  public double meanPower() {
    return space.meanEnergy();
  }

  /** It is made when it is first needed, since not every family has one. */
  private synchronized Code code() {
    if (code == null) {
      code = Code.of(space);
    }
    return code;
  }

  public Reply bits() {
    return Reply.of(() -> code().bits());
  }

  public Reply scale() {
    return Reply.of(() -> code().scale());
  }

  /** Refuses more members than an array should hold. */
  public Reply requireRoom(String members) {
    BigInteger count = new BigInteger(members, HEX);
    return Reply.after(
        () -> {
          if (count.compareTo(BigInteger.valueOf(MOST_SYMBOLS / length())) > 0) {
            throw new InputException(
                Sizes.brief(count)
                    + " members of "
                    + length()
                    + " symbols are above the limit of 100 million symbols. Ask for some indices or"
                    + " samples, or read the family as a Spark table");
          }
        });
  }

  /**
   * Writes the members whose indices are the rows of a file, as signed numbers of so many bytes
   * with the highest first.
   */
  public Reply members(String indexFile, String answerFile, long rows, int bytes) {
    RowFile.RowMap member =
        (row, question, answer) -> {
          byte[] index = new byte[bytes];
          question.get(index);
          RowFile.putWord(answer, space.member(new BigInteger(index)).symbols());
        };
    return Reply.after(() -> new RowFile(indexFile, bytes).map(rows, words(answerFile), member));
  }

  /** Writes the first samples of a seed. They need no question, so its file is empty. */
  public Reply samples(String emptyFile, String answerFile, long rows, long seed) {
    RowFile.RowMap sample =
        (row, question, answer) -> RowFile.putWord(answer, space.sample(seed, row).symbols());
    return Reply.after(() -> new RowFile(emptyFile, 0).map(rows, words(answerFile), sample));
  }

  public Reply encode(String bitsFile, String answerFile, long rows, int bits) {
    return Reply.after(
        () -> {
          Code sender = code();
          requireWidth(bits, sender.bits(), "message", "bits");
          new RowFile(bitsFile, bits)
              .map(
                  rows,
                  words(answerFile),
                  (row, question, answer) -> {
                    boolean[] message = new boolean[bits];
                    for (int k = 0; k < bits; k++) {
                      message[k] = question.get() != 0;
                    }
                    RowFile.putWord(answer, sender.encode(message));
                  });
        });
  }

  /** If the words have faded, each row has the gains after the symbols. */
  public Reply decode(String wordsFile, String answerFile, long rows, int symbols, boolean faded) {
    return Reply.after(
        () -> {
          Code receiver = code();
          requireWidth(symbols, length(), "word", "symbols");
          RowFile questions = new RowFile(wordsFile, (faded ? 2 : 1) * RowFile.COMPLEX * symbols);
          questions.map(
              rows,
              new RowFile(answerFile, receiver.bits()),
              (row, question, answer) -> {
                Sequence word = RowFile.getWord(question, symbols);
                for (boolean bit :
                    faded
                        ? receiver.decode(word, RowFile.getWord(question, symbols))
                        : receiver.decode(word)) {
                  answer.put((byte) (bit ? 1 : 0));
                }
              });
        });
  }

  private RowFile words(String file) {
    return new RowFile(file, RowFile.COMPLEX * length());
  }

  private static void requireWidth(int given, int needed, String row, String things) {
    if (given != needed) {
      throw new InputException(
          "each " + row + " has " + given + " " + things + ", and this code has " + needed);
    }
  }
}
