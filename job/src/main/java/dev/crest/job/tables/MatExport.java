package dev.crest.job.tables;

import dev.crest.job.store.Folder;
import dev.crest.sequence.Sequence;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

/** The {@code members} table again as a MATLAB file, with one member in each row. */
public final class MatExport implements BufferAllocator {
  /** The format holds 2 GB in a variable. */
  public static final long MAX_SYMBOLS = 100_000_000;

  private static final List<String> FIGURES = List.of("pmepr", "star", "scale");

  private MatExport() {}

  public static void write(Folder folder, Collection<String> parts, int members, int length)
      throws IOException {
    MatFile file = Mat5.newMatFile().addArray("members", matrix(members, length, true));
    file.addArray("index", matrix(members, 1, false));
    FIGURES.forEach(name -> file.addArray(name, matrix(members, 1, false)));
    Matrix symbols = file.getMatrix("members");
    AtomicInteger next = new AtomicInteger();
    Table.readFiles(
        folder,
        parts,
        row -> {
          int k = next.getAndIncrement();
          Sequence a = MemberRows.symbols(row);
          for (int i = 0; i < length; i++) {
            symbols.setDouble(k, i, a.re(i));
            symbols.setImaginaryDouble(k, i, a.im(i));
          }
          file.getMatrix("index").setDouble(k, exactly(row.text("index")));
          FIGURES.forEach(name -> file.getMatrix(name).setDouble(k, row.number(name)));
        });
    try (OutputStream out = folder.create("members.mat");
        Sink sink = Sinks.wrapNonSeeking(out)) {
      Mat5.newWriter(sink).setDeflateLevel(0).writeMat(file);
    }
  }

  /** NaN in place of an index that a double may have to round. */
  private static double exactly(String index) {
    return index.length() <= 15 ? Double.parseDouble(index) : Double.NaN;
  }

  private static Matrix matrix(int rows, int columns, boolean complex) {
    return Mat5.newNumerical(
        Mat5.dims(rows, columns), MatlabType.Double, false, complex, new MatExport());
  }

  /** In a temporary file, since the driver's memory does not grow with the codebook. */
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
