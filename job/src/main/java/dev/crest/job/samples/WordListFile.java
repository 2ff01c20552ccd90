package dev.crest.job.samples;

import dev.crest.InputException;
import dev.crest.family.WordList;
import dev.crest.job.read.sequences.Input;
import dev.crest.job.read.sequences.IntegerCoding;
import dev.crest.job.read.sequences.Options;
import dev.crest.job.read.sequences.SequenceFile;
import dev.crest.job.store.Folder;
import dev.crest.job.study.Setting;
import dev.crest.job.study.TextFile;
import dev.crest.job.study.WordFiles;
import dev.crest.sequence.Sequence;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A user's file of words as a family. It may be any file that {@code analyze} reads, with one word
 * in each row.
 */
public final class WordListFile {
  /**
   * Any length tells the reader that each row is a word, and it holds no row to that. With this
   * one, it also takes two columns for words of two symbols, and not for the parts of one long
   * sequence.
   */
  private static final int ANY_LENGTH = 2;

  private WordListFile() {}

  /** The notes say what was skipped or assumed. */
  public static WordFiles.WordFile read(Setting setting, Consumer<String> notes) {
    String name = setting.text();
    if (name.equals("-") || name.startsWith("/dev/")) {
      throw setting.refuse("a file that can be read again, and no pipe");
    }
    SequenceFile file = sequences(name);
    file.notes().forEach(notes);
    List<Sequence> words = file.inputs().stream().map(Input::symbols).toList();
    return new WordFiles.WordFile(
        WordList.of(name, words, k -> file.inputs().get(k).place()), sha256(name, words));
  }

  private static SequenceFile sequences(String name) {
    try {
      return new UserFile(
              name,
              InputStream.nullInputStream(),
              null,
              new Options(
                  null,
                  null,
                  0,
                  false,
                  false,
                  false,
                  ANY_LENGTH,
                  List.of(),
                  IntegerCoding.UNSTATED))
          .sequences();
    } catch (InputException e) {
      throw String.valueOf(e.getMessage()).contains(" --")
          ? new InputException(
              e.getMessage()
                  + ". A file of words takes none of those flags: save it with one word in each"
                  + " row, as 'encode' does")
          : e;
    }
  }

  /**
   * That of a file's bytes. For a folder, such as an export's, it is that of the words as doubles.
   */
  private static String sha256(String name, List<Sequence> words) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      if (name.matches(Folder.URI) ? Folder.at(name).isFile("") : new File(name).isFile()) {
        try (InputStream in = new DigestInputStream(TextFile.open(name), digest)) {
          in.transferTo(OutputStream.nullOutputStream());
        }
      } else {
        for (Sequence word : words) {
          ByteBuffer bytes = ByteBuffer.allocate(2 * Double.BYTES * word.length());
          IntStream.range(0, word.length())
              .forEach(i -> bytes.putDouble(word.re(i)).putDouble(word.im(i)));
          digest.update(bytes.array());
        }
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException | NoSuchAlgorithmException e) {
      throw TextFile.unreadable(name, e);
    }
  }
}
