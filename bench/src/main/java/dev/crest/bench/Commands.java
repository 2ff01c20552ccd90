package dev.crest.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Runs Crest and the yardsticks, and reads their figures. */
final class Commands {
  private Commands() {}

  /** What a command of Crest's printed, and the seconds of its manifest. */
  record Outcome(String printed, double seconds) {}

  static Outcome submit(String name, String arguments, int cores)
      throws IOException, InterruptedException {
    Path out = Path.of("bench/target/results", name);
    String command = "./submit.sh %s --name curve --master local[%s] --overwrite --out %s";
    String printed = output(start(command.formatted(arguments, cores, out)));
    return new Outcome(
        printed,
        number("\"seconds\": ([0-9.E-]+)", Files.readString(out.resolve("manifest.json"))));
  }

  static Process start(String command) throws IOException {
    return new ProcessBuilder(command.split(" ", -1)).redirectErrorStream(true).start();
  }

  static String output(Process process) throws IOException, InterruptedException {
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException("a command failed:\n" + output);
    }
    return output;
  }

  static double number(String pattern, String text) {
    return Double.parseDouble(
        Pattern.compile(pattern)
            .matcher(text)
            .results()
            .findFirst()
            .orElseThrow()
            .group(1)
            .replace(",", ""));
  }
}
