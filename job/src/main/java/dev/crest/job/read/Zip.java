package dev.crest.job.read;

import dev.crest.InputException;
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
  /** For any file, and for what it unpacks to. */
  static final int MAX_BYTES = 256 << 20;

  private Zip() {}

  /** Unpacks every entry first, since the sizes that an archive states may be false. */
  static List<Sheet> read(byte[] bytes, Ledger ledger, Options options) {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      List<Sheet> arrays = new ArrayList<>();
      boolean workbook = zip.getEntry("xl/workbook.xml") != null;
      int room = MAX_BYTES;
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        byte[] content;
        try (InputStream in = zip.getInputStream(entry)) {
          content = in.readNBytes(room + 1);
        }
        room -= content.length;
        if (room < 0) {
          throw tooLarge(ledger);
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
        Npy.read(content, entry.getName().replaceFirst("\\.npy$", ""), ledger)
            .ifPresent(arrays::add);
      }
      return workbook ? Workbook.read(bytes, ledger, options) : arrays;
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw damaged(ledger, e);
    }
  }

  static InputException tooLarge(Ledger ledger) {
    return ledger.refuse("", "unpacks to more than the limit of " + (MAX_BYTES >> 20) + " MB");
  }

  static InputException damaged(Ledger ledger, Throwable cause) {
    return ledger.refuse(
        "",
        "is damaged or cut short: "
            + Ledger.quote(String.valueOf(cause.getMessage()))
            + ". Save it again");
  }
}
