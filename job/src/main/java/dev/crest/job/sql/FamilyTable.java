package dev.crest.job.sql;

import dev.crest.job.compute.CurveShards;
import dev.crest.job.compute.Handle;
import dev.crest.job.spark.Cluster;
import dev.crest.job.spark.Span;
import dev.crest.job.study.NamedCurve;
import dev.crest.sweep.Plan;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.sql.connector.catalog.SupportsRead;
import org.apache.spark.sql.connector.catalog.TableCapability;
import org.apache.spark.sql.connector.read.Batch;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.ScanBuilder;
import org.apache.spark.sql.connector.read.SupportsPushDownRequiredColumns;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;

/**
 * The members of one curve as a table that Spark can read. Nothing is stored: each query works out
 * the rows again.
 */
final class FamilyTable implements SupportsRead {
  private final String name;
  private final Plan plan;
  private final Handle<Plan> handle;

  FamilyTable(NamedCurve curve, Cluster cluster) {
    name = curve.name();
    plan = curve.plan();
    handle = CurveShards.handle(cluster, plan);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  @SuppressWarnings("deprecation") // Spark 3.5 needs it
  public StructType schema() {
    return MemberColumn.schema();
  }

  @Override
  public Set<TableCapability> capabilities() {
    return Set.of(TableCapability.BATCH_READ);
  }

  @Override
  public ScanBuilder newScanBuilder(CaseInsensitiveStringMap options) {
    return new SupportsPushDownRequiredColumns() {
      private StructType wanted = MemberColumn.schema();

      @Override
      public void pruneColumns(StructType required) {
        wanted = required;
      }

      @Override
      public Scan build() {
        return new MemberScan(wanted);
      }
    };
  }

  /** One query's reading of some of the columns. */
  private final class MemberScan implements Scan, Batch {
    /** Spark's driver keeps every task in memory. */
    private static final int MOST_PARTITIONS = 10_000;

    private final StructType wanted;

    MemberScan(StructType wanted) {
      this.wanted = wanted;
    }

    @Override
    public StructType readSchema() {
      return wanted;
    }

    @Override
    public String description() {
      return name + " " + MemberColumn.of(wanted);
    }

    @Override
    public Batch toBatch() {
      return this;
    }

    /**
     * One for each of the curve's shards. A shard's own members are scattered, so each has a run of
     * numbers in their place.
     */
    @Override
    public InputPartition[] planInputPartitions() {
      int partitions = (int) Math.min(plan.shards(), MOST_PARTITIONS);
      Span all = new Span(0, plan.members());
      return IntStream.range(0, partitions)
          .mapToObj(k -> all.part(k, partitions))
          .map(span -> new MemberReader.Numbers(span.from(), span.to()))
          .toArray(InputPartition[]::new);
    }

    @Override
    public PartitionReaderFactory createReaderFactory() {
      return new MemberReader.Factory(handle, MemberColumn.of(wanted));
    }
  }
}
