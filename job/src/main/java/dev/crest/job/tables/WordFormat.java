package dev.crest.job.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crest.InputException;
import dev.crest.code.Code;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;

/** The files that {@code encode} writes, with one word in each row. */
public enum WordFormat {
  CSV,
  NPY,
  MAT;

  /** A comment, so that {@code loadtxt} takes the file. */
  private static String header(Code code) {
    return "# " + SymbolFormats.csvHeader(code.length());
  }

  /** The lines of the CSV file. */
  public static void lines(Code code, List<boolean[]> messages, Consumer<String> sink) {
    sink.accept(header(code));
    messages.forEach(message -> sink.accept(SymbolFormats.csvRow(code.encode(message))));
  }

  public void write(Code code, List<boolean[]> messages, OutputStream out) throws IOException {
    switch (this) {
      case CSV -> {
        out.write((header(code) + "\n").getBytes(UTF_8));
        for (boolean[] message : messages) {
          out.write((SymbolFormats.csvRow(code.encode(message)) + "\n").getBytes(UTF_8));
        }
      }
      case NPY -> {
        out.write(SymbolFormats.npyHeader(messages.size(), code.length()));
        for (boolean[] message : messages) {
          out.write(SymbolFormats.npyRow(code.encode(message)));
        }
      }
      case MAT -> {
        if (messages.size() > MatExport.MAX_SYMBOLS / code.length()) {
          throw new InputException("a .mat file holds 100 million symbols at most. Use .npy");
        }
        Matrix words = SymbolFormats.matrix(messages.size(), code.length(), true);
        for (int k = 0; k < messages.size(); k++) {
          SymbolFormats.setRow(words, k, code.encode(messages.get(k)));
        }
        SymbolFormats.write(Mat5.newMatFile().addArray("words", words), out);
      }
    }
  }
}
