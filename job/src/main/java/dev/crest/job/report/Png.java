package dev.crest.job.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/**
 * PNG without row filters. ImageIO tries five on every row, which is a large part of a small job,
 * and a chart on white needs none.
 */
final class Png {
  private static final byte BITS = 8;
  private static final byte RGB = 2;

  private Png() {}

  /** The image must be of the type {@code TYPE_3BYTE_BGR}. */
  static byte[] of(BufferedImage image) throws IOException {
    byte[] pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    int length = 3 * image.getWidth();
    byte[] row = new byte[1 + length]; // its first byte is the filter, 0
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(rows)) {
      for (int start = 0; start < pixels.length; start += length) {
        reverseColours(pixels, start, row);
        out.write(row);
      }
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write("\u0089PNG\r\n\u001a\n".getBytes(ISO_8859_1));
    ByteBuffer header = ByteBuffer.allocate(13).putInt(image.getWidth()).putInt(image.getHeight());
    file.write(chunk("IHDR", header.put(BITS).put(RGB).array()));
    file.write(chunk("IDAT", rows.toByteArray()));
    file.write(chunk("IEND", new byte[0]));
    return file.toByteArray();
  }

  private static void reverseColours(byte[] pixels, int start, byte[] row) {
    for (int k = 0; k < row.length - 1; k += 3) {
      row[k + 1] = pixels[start + k + 2];
      row[k + 2] = pixels[start + k + 1];
      row[k + 3] = pixels[start + k];
    }
  }

  private static byte[] chunk(String type, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(12 + data.length).putInt(data.length);
    chunk.put(type.getBytes(ISO_8859_1)).put(data);
    CRC32 sum = new CRC32();
    sum.update(chunk.array(), 4, 4 + data.length);
    return chunk.putInt((int) sum.getValue()).array();
  }
}
