package dev.crest.job.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crest.InputException;
import dev.crest.code.Code;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;

/** The files that {@code encode} writes, with one word in each row. */
public enum WordFormat {
  CSV,
  NPY,
  MAT;

  /** The lines of the CSV file. Its header is a comment, so that {@code loadtxt} takes it. */
  public static Iterable<String> lines(Code code, List<boolean[]> messages) {
    return () ->
        IntStream.rangeClosed(0, messages.size())
            .mapToObj(
                line ->
                    line == 0
                        ? "# " + SymbolFormats.csvHeader(code.length())
                        : SymbolFormats.csvRow(code.encode(messages.get(line - 1))))
            .iterator();
  }

  public void write(Code code, List<boolean[]> messages, OutputStream out) throws IOException {
    switch (this) {
      case CSV -> {
        for (String line : lines(code, messages)) {
          out.write((line + "\n").getBytes(UTF_8));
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
