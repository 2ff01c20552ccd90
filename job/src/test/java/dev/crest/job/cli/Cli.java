package dev.crest.job.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.crest.job.SharedSpark;
import dev.crest.job.spark.BorrowedCluster;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Properties;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The outcome of a command line that ran in this JVM. */
record Cli(int status, String out, String err) {
  static final String DEFINE = "--define src/test/resources/definitions.conf ";

  /** While this is set, a command starts a Spark of its own, as it does for users. */
  private static boolean ownSpark;

  /** The words are split at spaces, and the further arguments are not. */
  static Cli run(String words, Object... more) {
    return feed("", words, more);
  }

  static Cli feed(String input, String words, Object... more) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] args =
        Stream.concat(Stream.of(words.split(" ", -1)), Stream.of(more).map(String::valueOf))
            .toArray(String[]::new);
    Main main =
        new Main(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintWriter(out),
            new PrintWriter(err));
    if (!ownSpark && args[0].matches("run|export|search|simulate|--packed")) {
      main.borrow(new BorrowedCluster(SharedSpark.session()));
    }
    int status = main.execute(args);
    return new Cli(status, out.toString(), err.toString());
  }

  /** Runs on a Spark of its own with some settings, given as keys and values in turn. */
  static Cli with(List<String> settings, Supplier<Cli> command) {
    SharedSpark.stop();
    ownSpark = true;
    Properties before = (Properties) System.getProperties().clone();
    for (int k = 0; k < settings.size(); k += 2) {
      System.setProperty(settings.get(k), settings.get(k + 1));
    }
    try {
      return command.get();
    } finally {
      System.setProperties(before);
      ownSpark = false;
    }
  }

  Cli expect(int expected) {
    assertThat(status).as(err).isEqualTo(expected);
    return this;
  }

  JsonElement json() {
    return JsonParser.parseString(expect(0).out);
  }

  JsonObject object() {
    return json().getAsJsonObject();
  }
}
