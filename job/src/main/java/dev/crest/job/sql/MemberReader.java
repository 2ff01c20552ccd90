package dev.crest.job.sql;

import dev.crest.job.compute.Handle;
import dev.crest.job.tables.CurveResult;
import dev.crest.kernel.Lanes;
import dev.crest.sequence.Sequence;
import dev.crest.sweep.MemberList;
import dev.crest.sweep.Plan;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeArrayData;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/**
 * Works out the rows of one partition of a {@link FamilyTable} on an executor, with only the
 * columns that the query uses.
 */
final class MemberReader implements PartitionReader<InternalRow> {
  /** The members from one number up to another. */
  record Numbers(long from, long to) implements InputPartition {}

  /** What travels to the executors. */
  record Factory(Handle<Plan> plan, List<MemberColumn> columns) implements PartitionReaderFactory {
    @Override
    public PartitionReader<InternalRow> createReader(InputPartition partition) {
      return new MemberReader(
          new MemberList(plan.get().words(), Lanes.best()), columns, (Numbers) partition);
    }
  }

  private final MemberList members;
  private final List<MemberColumn> columns;
  private final long end;
  private long number;

  /** Those of the current row, once a column has needed them. */
  private @Nullable Sequence symbols;

  private MemberReader(MemberList members, List<MemberColumn> columns, Numbers numbers) {
    this.members = members;
    this.columns = columns;
    end = numbers.to;
    number = numbers.from - 1;
  }

  @Override
  public boolean next() {
    symbols = null;
    return ++number < end;
  }

  @Override
  public InternalRow get() {
    Object[] values = new Object[columns.size()];
    for (int k = 0; k < values.length; k++) {
      values[k] =
          switch (columns.get(k)) {
            case INDEX -> UTF8String.fromString(members.index(number));
            case PMEPR -> CurveResult.rounded(members.pmepr(number));
            case RE -> array(symbols()::re);
            case IM -> array(symbols()::im);
          };
    }
    return new GenericInternalRow(values);
  }

  private Sequence symbols() {
    if (symbols == null) {
      symbols = members.symbols(number);
    }
    return symbols;
  }

  private UnsafeArrayData array(IntToDoubleFunction part) {
    double[] parts = new double[symbols().length()];
    Arrays.setAll(parts, part);
    return UnsafeArrayData.fromPrimitiveArray(parts);
  }

  @Override
  public void close() {}
}
