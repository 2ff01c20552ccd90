package dev.crest.job.read.arrays;

import dev.crest.job.study.TextFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The formats that are zip archives: NumPy's {@code .npz} and Excel's {@code .xlsx}. */
final class Zip {
  private Zip() {}

  /** Unpacks every entry first, since the sizes that an archive states may be false. */
  static List<NamedArray> read(byte[] bytes, Ledger ledger, Syntax syntax) throws IOException {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      List<NamedArray> arrays = new ArrayList<>();
      boolean workbook = zip.getEntry("xl/workbook.xml") != null;
      int room = TextFile.MAX_BYTES;
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (CheckedInputStream in =
            new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
          byte[] content = in.readNBytes(room + 1);
          room -= content.length;
          if (room < 0) {
            throw ledger.tooLarge();
          } else if (in.getChecksum().getValue() != entry.getCrc()) {
            throw new IOException("wrong checksum in " + entry.getName());
          } else if (!workbook) {
            arrays.addAll(Npy.read(content, entry.getName().replaceFirst("\\.npy$", ""), ledger));
          }
        }
      }
      return workbook ? Workbook.read(bytes, ledger, syntax) : arrays;
    }
  }
}
