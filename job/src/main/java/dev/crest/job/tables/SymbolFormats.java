package dev.crest.job.tables;

import dev.crest.sequence.Sequence;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

/** Rows of complex symbols as CSV, NumPy and MATLAB hold them. It needs no class of Spark's. */
final class SymbolFormats {
  private SymbolFormats() {}

  static String csvHeader(int length) {
    return IntStream.range(0, length)
        .mapToObj(i -> "re_" + i + ",im_" + i)
        .collect(Collectors.joining(","));
  }

  static String csvRow(Sequence symbols) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < symbols.length(); i++) {
      line.append(i == 0 ? "" : ",").append(Sequence.text(symbols.re(i)));
      line.append(',').append(Sequence.text(symbols.im(i)));
    }
    return line.toString();
  }

  /** For an array of complex128, in version 1.0 of the format. */
  static byte[] npyHeader(long rows, int length) {
    String array =
        "{'descr': '<c16', 'fortran_order': False, 'shape': (" + rows + ", " + length + "), }";
    String header = String.format(Locale.ROOT, "%-117s\n", array);
    return ("\u0093NUMPY\u0001\u0000" + (char) header.length() + "\u0000" + header)
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  static byte[] npyRow(Sequence symbols) {
    byte[] bytes = new byte[2 * Double.BYTES * symbols.length()];
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < symbols.length(); i++) {
      buffer.putDouble(symbols.re(i)).putDouble(symbols.im(i));
    }
    return bytes;
  }

  static Matrix matrix(int rows, int columns, boolean complex) {
    return Mat5.newNumerical(
        Mat5.dims(rows, columns), MatlabType.Double, false, complex, new OnDisk());
  }

  static void setRow(Matrix matrix, int row, Sequence symbols) {
    for (int i = 0; i < symbols.length(); i++) {
      matrix.setDouble(row, i, symbols.re(i));
      matrix.setImaginaryDouble(row, i, symbols.im(i));
    }
  }

  static void write(MatFile file, OutputStream out) throws IOException {
    try (Sink sink = Sinks.wrapNonSeeking(out)) {
      Mat5.newWriter(sink).setDeflateLevel(0).writeMat(file);
    }
  }

  /** Keeps a matrix in a temporary file, so that the memory does not grow with it. */
  private static final class OnDisk implements BufferAllocator {
    @Override
    public ByteBuffer allocate(int size) {
      try (FileChannel channel =
          FileChannel.open(
              Files.createTempFile("crest", null),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE)) {
        return channel.map(FileChannel.MapMode.READ_WRITE, 0, size);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public void release(ByteBuffer buffer) {}
  }
}
