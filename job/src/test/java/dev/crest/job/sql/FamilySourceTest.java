package dev.crest.job.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.crest.InputException;
import dev.crest.job.Crest;
import dev.crest.job.Results;
import dev.crest.job.SharedSpark;
import dev.crest.job.tables.MemberRows;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.Tables;
import dev.crest.sequence.Sequence;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FamilySourceTest {
  private static Dataset<org.apache.spark.sql.Row> table(String... options) {
    DataFrameReader reader = SharedSpark.session().read().format("crest");
    for (int k = 0; k < options.length; k += 2) {
      reader.option(options[k], options[k + 1]);
    }
    return reader.load();
  }

  private static Object function(String arguments) {
    SparkSession spark = SharedSpark.session();
    Crest.registerFunction(spark);
    return spark.sql("select pmepr(" + arguments + ")").head().get(0);
  }

  @Test
  void aTableHasTheRowsOfAnExport(@TempDir Path dir) throws Exception {
    String define = "src/test/resources/definitions.conf";
    Crest.execute(
        SharedSpark.session(),
        "export",
        "--define",
        define,
        "--family",
        "my-chong",
        "-m",
        "3",
        "--oversampling",
        "4",
        "--out",
        dir.toString());
    List<Row> exported = Results.read(Tables.MEMBERS, dir);
    var rows =
        table("define", define, "Family", "my-chong", "m", "3", "oversampling", "4")
            .select("im", "pmepr", "index", "re")
            .collectAsList();
    assertThat(rows).hasSameSizeAs(exported);
    for (int k = 0; k < rows.size(); k++) {
      List<Double> re = rows.get(k).getList(3);
      List<Double> im = rows.get(k).getList(0);
      assertThat(rows.get(k).getString(2)).isEqualTo(exported.get(k).text("index"));
      assertThat(rows.get(k).getDouble(1))
          .isCloseTo(exported.get(k).number("pmepr"), within(1.5e-12));
      assertThat(Sequence.of(re.size(), re::get, im::get))
          .isEqualTo(MemberRows.symbols(exported.get(k)));
    }
  }

  @Test
  void aQueryBuildsOnlyItsColumnsAndItsRows() {
    var huge = table("family", "jiang-16qam", "m", "9");
    assertThat(huge.select("index").queryExecution().executedPlan().toString()).contains("[INDEX]");
    assertThat(huge.where("pmepr > 2").select("re").queryExecution().executedPlan().toString())
        .contains("[PMEPR, RE]");
    assertThat(huge.limit(3).collectAsList())
        .map(row -> row.getString(0))
        .containsExactly("0", "1", "2");
    assertThat(table("family", "uncoded", "m", "20", "samples", "1e4").count()).isEqualTo(10_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "m;3,4;a single value of m",
        "m;6;Use --samples",
        "tail;1e-6;unknown option 'tail'",
        "fft_sise;8;Did you mean 'fft-size'?",
        "define;no.conf;no such file"
      })
  void badOptionsAreRefusedWhenItIsLoaded(String key, String value, String message) {
    assertThatThrownBy(() -> table("family", "uncoded", "m", "2", key, value))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theFunctionTakesAnyNumbers() {
    assertThat(function("array(1, 1, 1, -1), array(0L, 0L, 0L, 0L)")).isEqualTo(1.76980035892);
    assertThat(function("array(0.5, 0, 0.5), array(0F, 0.5F, 0F)")).isEqualTo(1.666666666667);
    for (String none :
        List.of(
            "null, array(1)",
            "array(), array()",
            "array(0, 0), array(0, 0)",
            "array(1, null), array(1, 1)",
            "array(double('nan')), array(1)")) {
      assertThat(function(none)).as(none).isNull();
    }
    assertThatThrownBy(() -> function("array(1, 2), array(1)"))
        .hasStackTraceContaining("'re' has 2 numbers, and 'im' has 1");
    assertThatThrownBy(() -> function("array(1), array('a')"))
        .hasStackTraceContaining("'im' must be an array of numbers");
    assertThatThrownBy(() -> function("1, 2"))
        .hasStackTraceContaining("'re' must be an array of numbers");
  }

  @Test
  void aUsersOwnFunctionOfThatNameIsKept() {
    SparkSession spark = SharedSpark.session().newSession();
    spark
        .udf()
        .register("pmepr", (UDF1<Integer, Integer>) number -> number + 1, DataTypes.IntegerType);
    Crest.registerFunction(spark);
    assertThat(spark.sql("select pmepr(1)").head().getInt(0)).isEqualTo(2);
  }
}
