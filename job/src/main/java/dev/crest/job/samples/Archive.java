package dev.crest.job.samples;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.crest.job.read.arrays.Signature;
import dev.crest.job.study.TextFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/**
 * The files in an archive of SigMF, one after another and as streams. It is a zip archive or a tar
 * archive, and the latter may be packed with gzip or xz, or lie alone in a zip archive.
 */
final class Archive implements Closeable {
  /** One of its files. The size is 0 if the archive does not state it in front. */
  record Entry(String name, long size) {}

  private interface Entries {
    @Nullable Entry next() throws IOException;
  }

  /** The largest preset of xz needs a quarter of this. */
  private static final int XZ_KIBIBYTES = 1 << 18;

  /** What the archive was unpacked from. Its checksum is tested when it is read to its end. */
  private final InputStream packed;

  private final InputStream content;
  private final Entries entries;

  private Archive(InputStream packed, InputStream content, Entries entries) {
    this.packed = packed;
    this.content = content;
    this.entries = entries;
  }

  static Archive open(String name) throws IOException {
    InputStream in = Recording.buffered(TextFile.open(name));
    try {
      return switch (Signature.of(in)) {
        case GZIP -> tar(new GZIPInputStream(in));
        case XZ -> tar(new XZInputStream(in, XZ_KIBIBYTES));
        case ZIP -> zip(new ZipInputStream(in, ISO_8859_1));
        default -> tar(in);
      };
    } catch (IOException | IllegalArgumentException e) {
      in.close();
      throw e;
    }
  }

  private static Archive tar(InputStream in) {
    TarArchiveInputStream tar = new TarArchiveInputStream(in);
    return new Archive(
        in,
        tar,
        () -> {
          TarArchiveEntry entry = tar.getNextEntry();
          return entry == null ? null : new Entry(entry.getName(), entry.getSize());
        });
  }

  private static Archive zip(ZipInputStream zip) throws IOException {
    ZipEntry first = zip.getNextEntry();
    if (first != null && first.getName().endsWith(".sigmf")) {
      return tar(zip);
    }
    Queue<ZipEntry> unseen = new ArrayDeque<>(Stream.ofNullable(first).toList());
    return new Archive(
        zip,
        zip,
        () -> {
          ZipEntry entry = unseen.isEmpty() ? zip.getNextEntry() : unseen.remove();
          return entry == null ? null : new Entry(entry.getName(), Math.max(0, entry.getSize()));
        });
  }

  /** The next file, or null after the last. */
  @Nullable Entry next() throws IOException {
    Entry entry = entries.next();
    if (entry == null) {
      packed.transferTo(OutputStream.nullOutputStream());
    }
    return entry;
  }

  /** The bytes of the file that {@link #next} has given. */
  InputStream content() {
    return content;
  }

  @Override
  public void close() throws IOException {
    content.close();
  }
}
