package dev.crest.job;

import org.apache.spark.sql.SparkSession;

/**
 * The one Spark session that the tests in a JVM share. A JVM can have only one, so a test that
 * needs other settings stops it first, and the next test that asks for it gets a new one.
 */
public final class SharedSpark {
  private static SparkSession session;

  private SharedSpark() {}

  public static synchronized SparkSession session() {
    if (session == null) {
      session =
          SparkSession.builder()
              .master("local[2]")
              .config("spark.ui.enabled", false)
              .config("spark.log.level", "OFF")
              .config("spark.sql.shuffle.partitions", 1)
              .config("spark.sql.warehouse.dir", "target/warehouse")
              .getOrCreate();
    }
    return session;
  }

  public static synchronized void stop() {
    if (session != null) {
      session.stop();
      session = null;
    }
  }
}
