package dev.crest.job.read.arrays;

import dev.crest.InputException;
import dev.crest.job.study.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The formats that are zip archives: NumPy's {@code .npz} and Excel's {@code .xlsx}. */
final class Zip {
  private Zip() {}

  /** Unpacks every entry first, since the sizes that an archive states may be false. */
  static List<NamedArray> read(byte[] bytes, Ledger ledger, Syntax syntax) {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      List<NamedArray> arrays = new ArrayList<>();
      boolean workbook = zip.getEntry("xl/workbook.xml") != null;
      int room = TextFile.MAX_BYTES;
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        byte[] content;
        try (InputStream in = zip.getInputStream(entry)) {
          content = in.readNBytes(room + 1);
        }
        room -= content.length;
        if (room < 0) {
          throw ledger.tooLarge();
        }
        CRC32 sum = new CRC32();
        sum.update(content);
        if (sum.getValue() != entry.getCrc()) {
          throw new IOException("wrong checksum in " + entry.getName());
        }
        if (workbook) {
          continue;
        }
        if (!Npy.is(content)) {
          throw ledger.refuse(
              "",
              Ledger.quote(entry.getName())
                  + " is in a zip archive that is neither .npz nor .xlsx. Unpack it, or save it as"
                  + " CSV");
        }
        arrays.addAll(Npy.read(content, entry.getName().replaceFirst("\\.npy$", ""), ledger));
      }
      return workbook ? Workbook.read(bytes, ledger, syntax) : arrays;
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw ledger.damaged(e.getMessage());
    }
  }
}
