package dev.crest.job.read.arrays;

import dev.crest.job.read.arrays.NamedArray.Storage;
import dev.crest.job.study.TextFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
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
  private double elements;

  Mat(Ledger ledger) {
    this.ledger = ledger;
  }

  List<NamedArray> read(byte[] bytes) throws IOException {
    if (bytes[124] + bytes[125] == 2) {
      throw ledger.refuse("", "is a .mat file of version 7.3. Save it again with save -v7");
    }
    checkSize(bytes);
    Mat5Reader reader = Mat5.newReader(Sources.wrap(bytes)).setBufferAllocator(this);
    for (MatFile.Entry entry : reader.disableSubsystemProcessing().readMat().getEntries()) {
      add(entry.getName(), entry.getValue());
    }
    return arrays;
  }

  private void checkSize(byte[] bytes) throws IOException {
    ByteOrder order = bytes[126] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    ByteBuffer in = ByteBuffer.wrap(bytes).order(order).position(HEADER);
    for (long room = TextFile.MAX_BYTES; in.hasRemaining(); ) {
      boolean compressed = in.getInt() == COMPRESSED;
      int size = Math.max(0, in.getInt());
      InputStream raw = new ByteArrayInputStream(bytes, in.position(), size);
      in.position(in.position() + size);
      try (InputStream content = compressed ? new InflaterInputStream(raw) : raw) {
        room -= content.skip(room + 1);
      }
      if (room < 0) {
        throw ledger.tooLarge();
      }
    }
  }

  /** The library believes the sizes that a file states. */
  @Override
  public ByteBuffer allocate(int size) {
    if (size > TextFile.MAX_BYTES) {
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
    if (size < 0 || elements > TextFile.MAX_BYTES / 4.0) {
      throw ledger.tooLarge();
    }
    // Copied now, so that a damaged array fails here. A sparse one numbers only its nonzeros.
    double[] re = new double[(int) size];
    double[] im = new double[matrix.isComplex() ? re.length : 0];
    if (matrix instanceof Sparse) {
      Arrays.setAll(re, k -> matrix.getDouble(k % shape[0], k / shape[0]));
      Arrays.setAll(im, k -> matrix.getImaginaryDouble(k % shape[0], k / shape[0]));
    } else {
      Arrays.setAll(re, matrix::getDouble);
      Arrays.setAll(im, matrix::getImaginaryDouble);
    }
    if (matrix.getType() == MatlabType.UInt64) {
      // The library takes these for signed.
      Stream.of(re, im)
          .forEach(part -> Arrays.setAll(part, k -> part[k] < 0 ? part[k] + 0x1p64 : part[k]));
    }
    Cell.Notation style = Cell.Notation.ofType(matrix.getType().name());
    IntFunction<Cell> cells = k -> Cell.of(re[k], im.length == 0 ? 0 : im[k], style);
    arrays.add(NamedArray.shaped(name, Storage.MATLAB, shape, true, cells));
  }
}
