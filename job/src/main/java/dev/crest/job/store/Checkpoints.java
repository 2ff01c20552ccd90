package dev.crest.job.store;

import dev.crest.InputException;
import dev.crest.stats.Tally;
import dev.crest.sweep.Plan;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.zip.CRC32C;

/**
 * The saved work of a study. A checkpoint is what the first shards of a curve or a search gave, in
 * a new file with a checksum, so that it needs no rename. The one before it is kept in case it
 * turns out torn.
 */
public final class Checkpoints {
  /** The format version, the shards in all and those done, and the seconds. */
  private static final int HEADER = Integer.BYTES + 2 * Long.BYTES + Double.BYTES;

  /** The tally of the shards before {@code shards}, and the time that they took. */
  public record State(long shards, double seconds, Tally tally) {}

  /** The same for any work, as bytes. There are none before the first shard. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Saved(long shards, double seconds, byte[] bytes) {}

  private final Folder folder;
  private final Lease lease;

  Checkpoints(Folder folder, Lease lease) {
    this.folder = folder;
    this.lease = lease;
  }

  /** The newest sound checkpoint of a curve, or the state before any work. */
  public State load(int curve, Plan plan, Consumer<String> notes) throws IOException {
    Saved saved = load(numbered(curve), plan.shards(), notes);
    return new State(
        saved.shards,
        saved.seconds,
        saved.shards == 0 ? new Tally() : TallyCodec.decode(saved.bytes));
  }

  /** The name of the work of a curve, or of a pass of a search. */
  public static String numbered(int number) {
    return "curve-" + number;
  }

  public boolean has(String work) throws IOException {
    return !newestFirst(work).isEmpty();
  }

  /** The same for any work that has so many shards in all. */
  public Saved load(String work, long total, Consumer<String> notes) throws IOException {
    for (String name : newestFirst(work)) {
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
    return new Saved(0, 0, new byte[0]);
  }

  public void save(int curve, Plan plan, State state) throws IOException {
    save(
        numbered(curve),
        plan.shards(),
        new Saved(state.shards, state.seconds, TallyCodec.encode(state.tally)));
  }

  public void save(String work, long total, Saved state) throws IOException {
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
    for (String older : newestFirst(work).stream().skip(2).toList()) {
      folder.delete(older);
    }
  }

  private List<String> newestFirst(String work) throws IOException {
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
