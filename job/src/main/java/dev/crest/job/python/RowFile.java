package dev.crest.job.python;

import dev.crest.InputException;
import dev.crest.sequence.Sequence;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * A file of equally long rows, as NumPy's {@code tofile} writes an array: complex numbers as two
 * little-endian doubles, and bits as one byte each.
 */
record RowFile(String name, int rowBytes) {
  static final int COMPLEX = 2 * Double.BYTES;

  /** The rows that a thread takes at once have about so many bytes. */
  private static final int BLOCK = 1 << 16;

  /**
   * Works out one row of the answer from one row of the question. It moves each buffer on by that
   * row.
   */
  interface RowMap {
    void apply(long row, ByteBuffer question, ByteBuffer answer);
  }

  /**
   * Fills a second file with a row for each of this one's, on all cores. If several rows are
   * refused, it throws for the first.
   */
  void map(long rows, RowFile answers, RowMap map) {
    int each = Math.max(1, BLOCK / Math.max(rowBytes, answers.rowBytes));
    LongStream.range(0, (rows + each - 1) / each)
        .parallel()
        .mapToObj(
            block ->
                mapBlock(block * each, (int) Math.min(each, rows - block * each), answers, map))
        .flatMap(Optional::stream)
        .findFirst()
        .ifPresent(
            refusal -> {
              throw refusal;
            });
  }

  /**
   * Each block opens the files again. So the work ends soon after an interrupted caller has deleted
   * them.
   */
  private Optional<InputException> mapBlock(long first, int count, RowFile answers, RowMap map) {
    byte[] asked = new byte[count * rowBytes];
    byte[] answered = new byte[count * answers.rowBytes];
    ByteBuffer question = ByteBuffer.wrap(asked).order(ByteOrder.LITTLE_ENDIAN);
    ByteBuffer answer = ByteBuffer.wrap(answered).order(ByteOrder.LITTLE_ENDIAN);
    try (RandomAccessFile in = new RandomAccessFile(name, "r");
        RandomAccessFile out = new RandomAccessFile(answers.name, "rw")) {
      in.seek(first * rowBytes);
      in.readFully(asked);
      for (long row = first; row < first + count; row++) {
        try {
          map.apply(row, question, answer);
        } catch (InputException e) {
          return Optional.of(e.at("row " + row));
        }
      }
      out.seek(first * answers.rowBytes);
      out.write(answered);
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Sequence getWord(ByteBuffer bytes, int length) {
    int start = bytes.position();
    bytes.position(start + COMPLEX * length);
    return Sequence.of(
        length,
        i -> bytes.getDouble(start + COMPLEX * i),
        i -> bytes.getDouble(start + COMPLEX * i + Double.BYTES));
  }

  static void putWord(ByteBuffer bytes, Sequence word) {
    for (int i = 0; i < word.length(); i++) {
      bytes.putDouble(word.re(i)).putDouble(word.im(i));
    }
  }
}
