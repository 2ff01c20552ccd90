package dev.crest.job.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;

/** Reads Spark's properties files for submit.sh, since a shell cannot parse their format. */
public final class SparkProperties {
  private static final List<String> KEYS =
      List.of("spark.master", "spark.submit.deployMode", "spark.driver.extraJavaOptions");

  private SparkProperties() {}

  /** Prints each key's value on a line. A later file overrides an earlier one. */
  public static void main(String[] files) throws IOException {
    Properties properties = new Properties();
    for (String file : files) {
      try (Reader in = new InputStreamReader(Files.newInputStream(Path.of(file)), UTF_8)) {
        properties.load(in);
      }
    }
    for (String key : KEYS) {
      System.out.println(properties.getProperty(key, "").strip().replace('\n', ' '));
    }
  }
}
