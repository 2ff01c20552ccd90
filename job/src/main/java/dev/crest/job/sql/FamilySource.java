package dev.crest.job.sql;

import dev.crest.job.samples.WordListFile;
import dev.crest.job.spark.BorrowedCluster;
import dev.crest.job.study.Definitions;
import dev.crest.job.study.NamedCurve;
import dev.crest.job.study.NamedOptions;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.connector.catalog.TableProvider;
import org.apache.spark.sql.connector.expressions.Transform;
import org.apache.spark.sql.sources.DataSourceRegister;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.slf4j.LoggerFactory;

/**
 * What Spark finds for {@code spark.read().format("crest")}. It reads the options on the driver,
 * and makes a {@link FamilyTable} of them. Spark builds one of these whenever it looks for any
 * format, so that must cost nothing.
 */
public final class FamilySource implements TableProvider, DataSourceRegister {
  @Override
  public String shortName() {
    return "crest";
  }

  @Override
  public StructType inferSchema(CaseInsensitiveStringMap options) {
    return MemberColumn.schema();
  }

  @Override
  public Table getTable(StructType schema, Transform[] partitioning, Map<String, String> options) {
    Consumer<String> warn = LoggerFactory.getLogger(FamilySource.class)::warn;
    Definitions definitions = new Definitions(warn, name -> WordListFile.read(name, warn));
    NamedCurve curve = new NamedOptions(options, NamedOptions.OF_MEMBERS, definitions).curve();
    curve.check(Long.MAX_VALUE);
    SparkSession spark = SparkSession.active();
    PmeprFunction.register(spark);
    return new FamilyTable(curve, new BorrowedCluster(spark));
  }
}
