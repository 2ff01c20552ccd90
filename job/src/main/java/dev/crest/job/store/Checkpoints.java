package dev.crest.job.store;

import dev.crest.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * The saved work of one curve, or of one pass of a search. A checkpoint is the sum of its first
 * shards, in a new file with a checksum, so that it needs no rename. The one before it is kept in
 * case it turns out torn.
 *
 * <pre>
 * int format version; long shards in all; long shards done; double seconds; the sum; int CRC-32C
 * </pre>
 */
public final class Checkpoints {
  private static final int HEADER = Integer.BYTES + 2 * Long.BYTES + Double.BYTES;

  /** The sum of the first so many shards as bytes, and the time that they took. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Saved(long shards, double seconds, byte[] bytes) {}

  private final Folder folder;
  private final Lease lease;
  private final String work;

  Checkpoints(Folder folder, Lease lease, String work) {
    this.folder = folder;
    this.lease = lease;
    this.work = work;
  }

  public boolean isEmpty() throws IOException {
    return newestFirst().isEmpty();
  }

  /** The newest sound checkpoint, if any, of work that has so many shards in all. */
  public @Nullable Saved load(long total, Consumer<String> notes) throws IOException {
    for (String name : newestFirst()) {
      byte[] bytes = folder.read(name);
      int end = bytes.length - Integer.BYTES;
      ByteBuffer in = ByteBuffer.wrap(bytes);
      if (end >= HEADER && in.getInt(end) == checksum(bytes)) {
        if (in.getInt() > Manifest.FORMAT_VERSION) {
          throw new InputException("was written by a newer Crest").at(folder + "/" + name);
        }
        long shards = in.getLong();
        if (shards != total) {
          throw new InputException(
                  "is sound, but counts "
                      + shards
                      + " shards where this Crest has "
                      + total
                      + ". Finish the run with the Crest that began it, or choose another --out")
              .at(folder + "/" + name);
        }
        return new Saved(in.getLong(), in.getDouble(), Arrays.copyOfRange(bytes, HEADER, end));
      }
      notes.accept("The checkpoint " + name + " is damaged, so its work is done again.");
      folder.delete(name);
    }
    return null;
  }

  public void save(long total, Saved state) throws IOException {
    ByteBuffer out = ByteBuffer.allocate(HEADER + state.bytes.length + Integer.BYTES);
    out.putInt(Manifest.FORMAT_VERSION)
        .putLong(total)
        .putLong(state.shards)
        .putDouble(state.seconds)
        .put(state.bytes);
    byte[] bytes = out.array();
    out.putInt(checksum(bytes));
    lease.confirm();
    folder.write(work + String.format(Locale.ROOT, "-%019d", state.shards), bytes);
    for (String older : newestFirst().stream().skip(2).toList()) {
      folder.delete(older);
    }
  }

  private List<String> newestFirst() throws IOException {
    return folder.list("").stream()
        .filter(name -> name.startsWith(work + "-"))
        .sorted(Comparator.reverseOrder())
        .toList();
  }

  /** Of all but the last four bytes, which hold it. */
  private static int checksum(byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, bytes.length - Integer.BYTES);
    return (int) crc.getValue();
  }
}
