package dev.crest.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crest.job.cli.LentCommand;
import dev.crest.job.spark.BorrowedCluster;
import dev.crest.job.sql.PmeprFunction;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.apache.spark.sql.SparkSession;

/**
 * Crest in a Spark session of your own, for Java and Scala. It needs crest.jar on the class path of
 * the driver and the executors, and never stops the session.
 *
 * <pre>{@code
 * Crest.Outcome outcome = Crest.execute(spark, "run", "--family", "jiang-16qam", "-m", "4,6", "--out", folder);
 * Dataset<Row> quantiles = spark.read().parquet(folder + "/quantiles");
 * }</pre>
 */
public final class Crest {
  /**
   * What a command has to say. Its results are in its {@code --out} folder.
   *
   * @param printed its tables and remarks, as the command line prints them
   * @param claimsHold false if a member broke its family's claim
   */
  public record Outcome(String printed, boolean claimsHold) {}

  private Crest() {}

  /**
   * Runs {@code run}, {@code simulate}, {@code search} or {@code export} with the arguments of the
   * command line. Progress goes to standard error.
   *
   * @throws InputException for bad input
   * @throws IllegalStateException if the work fails
   * @throws InterruptedException if the thread is interrupted. Its Spark jobs are then cancelled,
   *     and the same call resumes them.
   */
  public static Outcome execute(SparkSession spark, String... arguments)
      throws InterruptedException {
    StringWriter printed = new StringWriter();
    LentCommand command =
        new LentCommand(new BorrowedCluster(spark), new PrintWriter(System.err, true, UTF_8), 0);
    boolean claimsHold = command.execute(List.of(arguments), new PrintWriter(printed));
    return new Outcome(printed.toString(), claimsHold);
  }

  /** Gives a session the SQL function {@code pmepr(re, im)}, unless it has one of that name. */
  public static void registerFunction(SparkSession spark) {
    PmeprFunction.register(spark);
  }
}
