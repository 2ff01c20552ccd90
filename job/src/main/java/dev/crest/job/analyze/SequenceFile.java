package dev.crest.job.analyze;

import dev.crest.InputException;
import dev.crest.job.store.Folder;
import dev.crest.job.study.TextFile;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads the user's sequences, in whichever format they come.
 *
 * @param layout null to work it out, and likewise the delimiter
 */
public record SequenceFile(
    @Nullable Layout layout, @Nullable Delimiter delimiter, Consumer<String> notes) {
  private static final int MAX_BYTES = 256 << 20;

  /** Reads a file, an export's folder, or standard input for {@code -}. */
  public List<Input> read(String name, InputStream standardInput) throws IOException {
    if (name.equals("-")) {
      return read(TextFile.bytes(standardInput, "standard input", MAX_BYTES), "standard input");
    }
    File file = new File(name);
    boolean exported =
        name.matches(Folder.URI)
            ? ExportedMembers.isAt(name)
            : file.isDirectory() || (file.isFile() && name.endsWith(".parquet"));
    return exported ? ExportedMembers.read(name) : read(TextFile.bytes(name, MAX_BYTES), name);
  }

  List<Input> read(byte[] bytes, String name) {
    String magic = new String(bytes, 0, Math.min(bytes.length, 6), StandardCharsets.ISO_8859_1);
    if (magic.startsWith("PK\u0003\u0004")
        || (magic.equals("MATLAB") && bytes.length > 128 && bytes[124] * bytes[125] == 0)) {
      throw new InputException(
              "is a .mat, .npz or spreadsheet file. Save the sequences as CSV or .npy")
          .at(name);
    }
    return Layout.read(
        Npy.is(bytes)
            ? Npy.read(bytes, name)
            : new TextSheet(name, notes).read(TextFile.decode(bytes, name), delimiter),
        layout);
  }
}
