package dev.crest.job.samples;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.crest.job.read.arrays.Ledger;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * What the chunks in front of a WAV file's samples say. Java's sound library is of no use here: it
 * hides the stated size of a frame, and knows neither RF64 nor RIFX.
 *
 * @param frameBytes as stated, which may be more than the bits need
 * @param dataBytes as stated, which may be a placeholder or out of date
 */
record WavHeader(
    ByteOrder order, boolean floats, int channels, int frameBytes, int bits, long dataBytes) {
  private static final int PCM = 1;
  private static final int FLOAT = 3;

  /** With this format, the true one follows later in the chunk. */
  private static final int EXTENSIBLE = 0xFFFE;

  /** Of the chunks that matter, no more bytes than these do. */
  private static final int FIELDS = 40;

  /** Leaves the stream at the first sample. */
  static WavHeader read(InputStream in, Ledger ledger) throws IOException {
    ByteOrder order = in.readNBytes(12)[3] == 'X' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    Map<String, ByteBuffer> chunks = new HashMap<>();
    for (byte[] head = in.readNBytes(8); head.length == 8; head = in.readNBytes(8)) {
      String name = new String(head, 0, 4, ISO_8859_1);
      long size = Integer.toUnsignedLong(ByteBuffer.wrap(head).order(order).getInt(4));
      ByteBuffer format = chunks.get("fmt ");
      if (name.equals("data") && format != null) {
        // RF64 keeps a size that needs more than 32 bits in a chunk of its own.
        ByteBuffer sizes = size == 0xFFFFFFFFL ? chunks.get("ds64") : null;
        return of(format, sizes != null && sizes.getLong(8) >= 0 ? sizes.getLong(8) : size, ledger);
      }
      byte[] fields = in.readNBytes((int) Math.min(size, FIELDS));
      if (name.equals("fmt ") || name.equals("ds64")) {
        chunks.put(name, ByteBuffer.wrap(Arrays.copyOf(fields, FIELDS)).order(order));
      }
      // Read, since a pipe cannot skip. A chunk of an odd size is padded.
      for (long left = size + size % 2 - fields.length; left > 0; left -= Recording.BUFFER) {
        in.readNBytes((int) Math.min(left, Recording.BUFFER));
      }
    }
    throw ledger.damaged("its format or its samples are missing");
  }

  private static WavHeader of(ByteBuffer format, long dataBytes, Ledger ledger) {
    int kind = format.getChar(0) == EXTENSIBLE ? format.getChar(24) : format.getChar(0);
    int channels = format.getChar(2);
    int bits = format.getChar(14);
    boolean plain =
        kind == FLOAT ? bits == 32 || bits == 64 : kind == PCM && bits > 0 && bits <= 32;
    if (!plain || channels == 0) {
      String how = "Convert it to PCM of up to 32 bits, or to floats";
      throw ledger.refuse("", "is a WAV file that is compressed or damaged. " + how);
    }
    return new WavHeader(
        format.order(), kind == FLOAT, channels, format.getChar(12), bits, dataBytes);
  }

  /** The least number of bytes that hold a sample. */
  int sampleBytes() {
    return (bits + 7) / 8;
  }
}
