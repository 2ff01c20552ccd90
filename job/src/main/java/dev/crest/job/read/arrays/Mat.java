package dev.crest.job.read.arrays;

import dev.crest.InputException;
import dev.crest.job.read.arrays.NamedArray.Storage;
import dev.crest.job.study.TextFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.InflaterInputStream;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** MATLAB's files from version 5 to 7: every numeric array, also within structs and cells. */
final class Mat implements BufferAllocator {
  private static final int HEADER = 128;
  private static final int COMPRESSED = 15;

  private final Ledger ledger;
  private final List<NamedArray> arrays = new ArrayList<>();
  private long allocated;
  private double elements;

  private Mat(Ledger ledger) {
    this.ledger = ledger;
  }

  static boolean is(byte[] bytes) {
    return bytes.length >= HEADER
        && bytes[124] * bytes[125] == 0
        && new String(bytes, 126, 2, StandardCharsets.ISO_8859_1).matches("IM|MI")
        && bytes[0] != 0;
  }

  static List<NamedArray> read(byte[] bytes, Ledger ledger) {
    if (!is(bytes)) {
      throw ledger.refuse("", "is a .mat file whose header is damaged or cut short. Save it again");
    }
    if (bytes[124] + bytes[125] != 1) {
      throw ledger.refuse("", "is a .mat file of version 7.3. Save it again with save -v7");
    }
    Mat mat = new Mat(ledger);
    try {
      mat.checkSize(bytes);
      MatFile file =
          Mat5.newReader(Sources.wrap(bytes))
              .setBufferAllocator(mat)
              .disableSubsystemProcessing()
              .readMat();
      file.getEntries().forEach(entry -> mat.add(entry.getName(), entry.getValue()));
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      throw ledger.damaged(e.getMessage());
    }
    return mat.arrays;
  }

  private void checkSize(byte[] bytes) throws IOException {
    ByteBuffer in =
        ByteBuffer.wrap(bytes)
            .order(bytes[126] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    long total = 0;
    byte[] buffer = new byte[1 << 16];
    for (int at = HEADER; at < bytes.length; ) {
      int size = at + 8 <= bytes.length ? in.getInt(at + 4) : -1;
      if (size < 0 || size > bytes.length - at - 8) {
        throw new IOException("a variable runs past the end");
      }
      InputStream raw = new ByteArrayInputStream(bytes, at + 8, size);
      try (InputStream content = in.getInt(at) == COMPRESSED ? new InflaterInputStream(raw) : raw) {
        for (int read = 0; read >= 0; read = content.read(buffer)) {
          total += read;
          if (total > TextFile.MAX_BYTES) {
            throw ledger.tooLarge();
          }
        }
      }
      at += 8 + size;
    }
  }

  /** The library believes the sizes that a file states. */
  @Override
  public ByteBuffer allocate(int size) {
    allocated += size;
    if (allocated > 2L * TextFile.MAX_BYTES) {
      throw ledger.tooLarge();
    }
    return ByteBuffer.allocate(size);
  }

  @Override
  public void release(ByteBuffer buffer) {}

  private void add(String name, Array array) {
    double count = NamedArray.size(array.getDimensions());
    if (array instanceof Struct struct) {
      for (int k = 0; k < count && !struct.getFieldNames().isEmpty(); k++) {
        for (String field : struct.getFieldNames()) {
          add(name + (count > 1 ? "(" + (k + 1) + ")." : ".") + field, struct.get(field, k));
        }
      }
    } else if (array instanceof us.hebi.matlab.mat.types.Cell cell) {
      for (int k = 0; k < count; k++) {
        add(name + "{" + (k + 1) + "}", cell.get(k));
      }
    } else if (array instanceof Matrix matrix && count != 0) {
      addMatrix(name, matrix);
    } else {
      ledger.skip("variables", count == 0 ? "the empty" : "the " + array.getType(), name);
    }
  }

  private void addMatrix(String name, Matrix matrix) {
    int[] shape = matrix.getDimensions();
    double size = NamedArray.size(shape);
    elements += size;
    if (Arrays.stream(shape).anyMatch(length -> length < 1)
        || elements > TextFile.MAX_BYTES / 4.0) {
      throw ledger.tooLarge();
    }
    // Copied now, so that a damaged array fails here. A sparse one numbers only its nonzeros.
    double[] re = new double[(int) size];
    double[] im = new double[matrix.isComplex() ? re.length : 0];
    boolean sparse = matrix instanceof Sparse;
    int rows = shape[0];
    Arrays.setAll(re, sparse ? k -> matrix.getDouble(k % rows, k / rows) : matrix::getDouble);
    Arrays.setAll(
        im,
        sparse ? k -> matrix.getImaginaryDouble(k % rows, k / rows) : matrix::getImaginaryDouble);
    arrays.add(
        NamedArray.shaped(
            name, Storage.MATLAB, shape, true, k -> Cell.of(re[k], im.length == 0 ? 0 : im[k])));
  }
}
