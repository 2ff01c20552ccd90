package dev.crest.job.store;

import dev.crest.stats.Counts;
import dev.crest.stats.Tally;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.io.WritableUtils;
import org.jspecify.annotations.Nullable;

/**
 * A tally as bytes: how it travels between executors under any serializer, and how it is saved. The
 * types are those of {@link DataOutput}, and a vlong is Hadoop's number of variable length.
 *
 * <pre>
 * tally      counts of the bins, of the offsets' members and of the offsets' top bins;
 *            UTF kernels, one to a line; long checked; long violations;
 *            min, max and violation, each after a boolean that says whether it is there;
 *            the counts of the weights, only if the curve is weighted
 * counts     int size; then for each key: vlong rise over the key before, vlong value
 * min, max   long bin; long shard; index
 * violation  long shard; index; UTF reason
 * index      int length; that many bytes of two's complement, the highest first
 * </pre>
 */
public final class TallyCodec {
  private TallyCodec() {}

  public static byte[] encode(Tally tally) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutput out = new DataOutputStream(bytes);
    for (Counts counts : List.of(tally.histogram(), tally.offsetMembers(), tally.offsetTops())) {
      writeCounts(out, counts);
    }
    out.writeUTF(String.join("\n", tally.kernels()));
    out.writeLong(tally.checked());
    out.writeLong(tally.violations());
    for (Tally.Extreme extreme : Arrays.asList(tally.min(), tally.max())) {
      out.writeBoolean(extreme != null);
      if (extreme != null) {
        out.writeLong(extreme.bin());
        out.writeLong(extreme.shard());
        writeIndex(out, extreme.index());
      }
    }
    Tally.Violation violation = tally.violation();
    out.writeBoolean(violation != null);
    if (violation != null) {
      out.writeLong(violation.shard());
      writeIndex(out, violation.index());
      out.writeUTF(violation.reason());
    }
    if (!tally.weights().counts().isEmpty()) {
      writeCounts(out, tally.weights().counts());
    }
    return bytes.toByteArray();
  }

  public static Tally decode(byte[] bytes) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    Tally tally = new Tally();
    for (Counts counts : List.of(tally.histogram(), tally.offsetMembers(), tally.offsetTops())) {
      readCounts(in, counts);
    }
    in.readUTF().lines().forEach(tally::addKernel);
    tally.addChecked(in.readLong());
    tally.addViolations(in.readLong());
    tally.offer(readExtreme(in));
    tally.offer(readExtreme(in));
    if (in.readBoolean()) {
      tally.offer(new Tally.Violation(in.readLong(), readIndex(in), in.readUTF()));
    }
    if (in.available() > 0) {
      readCounts(in, tally.weights().counts());
    }
    return tally;
  }

  private static void writeCounts(DataOutput out, Counts counts) throws IOException {
    long[] keys = counts.keys();
    out.writeInt(keys.length);
    for (int k = 0; k < keys.length; k++) {
      WritableUtils.writeVLong(out, keys[k] - (k == 0 ? 0 : keys[k - 1]));
      WritableUtils.writeVLong(out, counts.get(keys[k]));
    }
  }

  private static void readCounts(DataInput in, Counts counts) throws IOException {
    long key = 0;
    for (int left = in.readInt(); left > 0; left--) {
      key += WritableUtils.readVLong(in);
      counts.add(key, WritableUtils.readVLong(in));
    }
  }

  private static Tally.@Nullable Extreme readExtreme(DataInput in) throws IOException {
    return in.readBoolean() ? new Tally.Extreme(in.readLong(), in.readLong(), readIndex(in)) : null;
  }

  private static void writeIndex(DataOutput out, BigInteger index) throws IOException {
    byte[] bytes = index.toByteArray();
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static BigInteger readIndex(DataInput in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return new BigInteger(bytes);
  }
}
