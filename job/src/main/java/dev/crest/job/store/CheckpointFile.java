package dev.crest.job.store;

import dev.crest.InputException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32C;

/**
 * One checkpoint as its file has it. It ends with a checksum, so a torn file is known for one, and
 * no file need ever be renamed.
 *
 * <pre>
 * int version; int plan; long shards in all; long shards done; double seconds; the sum; int CRC-32C
 * </pre>
 *
 * <p>Version 1 has no {@code plan}, and means plan 1.
 *
 * @param plan the number of the rules by which the work was cut into shards
 * @param total how many shards that gave
 */
record CheckpointFile(int plan, long total, Checkpoints.Saved saved) {
  private static final int VERSION = 2;

  /** The bytes of a file of version 1, without its sum. No file has fewer. */
  private static final int SHORTEST = 2 * Integer.BYTES + 2 * Long.BYTES + Double.BYTES;

  /** Nothing if the file is damaged. It refuses a sound one of a later version, by its place. */
  static Optional<CheckpointFile> parse(byte[] bytes, String place) {
    int end = bytes.length - Integer.BYTES;
    ByteBuffer in = ByteBuffer.wrap(bytes);
    if (bytes.length < SHORTEST || in.getInt(end) != checksum(bytes)) {
      return Optional.empty();
    }
    int version = in.getInt();
    if (version > VERSION) {
      throw new InputException("was written by a newer Crest").at(place);
    }
    int plan = version == 1 ? Checkpoints.FIRST_PLAN : in.getInt();
    long total = in.getLong();
    long done = in.getLong();
    double seconds = in.getDouble();
    return Optional.of(
        new CheckpointFile(
            plan,
            total,
            new Checkpoints.Saved(done, seconds, Arrays.copyOfRange(bytes, in.position(), end))));
  }

  byte[] bytes() {
    ByteBuffer out = ByteBuffer.allocate(SHORTEST + Integer.BYTES + saved.bytes().length);
    out.putInt(VERSION)
        .putInt(plan)
        .putLong(total)
        .putLong(saved.shards())
        .putDouble(saved.seconds())
        .put(saved.bytes());
    return out.putInt(checksum(out.array())).array();
  }

  /** Of all but the last four bytes, which hold it. */
  private static int checksum(byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, bytes.length - Integer.BYTES);
    return (int) crc.getValue();
  }
}
