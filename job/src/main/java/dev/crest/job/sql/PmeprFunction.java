package dev.crest.job.sql;

import dev.crest.InputException;
import dev.crest.job.tables.CurveResult;
import dev.crest.kernel.OwnPower;
import dev.crest.sequence.Sequence;
import java.util.List;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/**
 * The SQL function {@code pmepr(re, im)}: the true peak of a word over its own mean power. Its
 * arguments are arrays of any kind of number. As for 0/0 in SQL, the answer is null if the word has
 * none: if an array or a symbol is null or not finite, or if there is no power.
 */
public final class PmeprFunction
    implements UDF2<@Nullable Object, @Nullable Object, @Nullable Double> {
  private static final String NAME = "pmepr";

  /** Adds it to a session, unless that has a function of its name. */
  public static void register(SparkSession spark) {
    // The public catalog would open the metastore to answer, and make a warehouse in the working
    // folder.
    if (!spark.sessionState().catalog().isTemporaryFunction(new FunctionIdentifier(NAME))) {
      spark.udf().register(NAME, new PmeprFunction(), DataTypes.DoubleType);
    }
  }

  @Override
  public @Nullable Double call(@Nullable Object re, @Nullable Object im) {
    if (re == null || im == null) {
      return null;
    }
    double[] real = numbers(re, "re");
    double[] imaginary = numbers(im, "im");
    if (real.length != imaginary.length) {
      throw new InputException(
              "'re' has " + real.length + " numbers, and 'im' has " + imaginary.length)
          .at(NAME);
    } else if (real.length == 0) {
      return null;
    }
    double pmepr = OwnPower.pmepr(Sequence.of(real, imaginary));
    return Double.isNaN(pmepr) ? null : CurveResult.rounded(pmepr);
  }

  private static double[] numbers(Object array, String name) {
    try {
      // The array is a Scala sequence, whose class depends on Spark's release. A row turns it into
      // a list.
      List<@Nullable Number> list = RowFactory.create(array).getList(0);
      double[] numbers = new double[list.size()];
      int at = 0;
      for (Number number : list) {
        numbers[at++] = number == null ? Double.NaN : number.doubleValue();
      }
      return numbers;
    } catch (ClassCastException e) {
      throw new InputException("'" + name + "' must be an array of numbers").at(NAME);
    }
  }
}
