package dev.crest.job.sql;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** The columns of a {@link FamilyTable}. */
enum MemberColumn {
  /** Decimal digits, since an index may outgrow any integer type. */
  INDEX(DataTypes.StringType),
  PMEPR(DataTypes.DoubleType),
  RE(DataTypes.createArrayType(DataTypes.DoubleType, false)),
  IM(DataTypes.createArrayType(DataTypes.DoubleType, false));

  @SuppressWarnings("ImmutableEnumChecker") // Spark's types are immutable
  private final DataType type;

  MemberColumn(DataType type) {
    this.type = type;
  }

  static StructType schema() {
    return DataTypes.createStructType(
        Stream.of(values())
            .map(
                column ->
                    DataTypes.createStructField(
                        column.name().toLowerCase(Locale.ROOT), column.type, false))
            .toList());
  }

  /** Those of a part of the schema, in its order. */
  static List<MemberColumn> of(StructType wanted) {
    return Stream.of(wanted.fieldNames())
        .map(name -> valueOf(name.toUpperCase(Locale.ROOT)))
        .toList();
  }
}
