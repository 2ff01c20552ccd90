package dev.crest.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** A real process with its output in a file. Closing it kills it and all that it started. */
final class Launch implements AutoCloseable {
  static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();
  static final Path SUBMIT = PROJECT.resolve("submit.sh");
  static final Path JAR = PROJECT.resolve("job/target/crest.jar");
  static final Path HELPERS = PROJECT.resolve("job/target/test-classes");
  static final Path FORMAT_1 = PROJECT.resolve("job/src/test/resources/format-1");

  private static final Duration PATIENCE = Duration.ofMinutes(5);

  final Process process;
  private final Path log;

  /** Lists among the words are spread out. */
  Launch(Path dir, Map<String, String> environment, Object... words) throws IOException {
    log = Files.createTempFile(dir, "log", ".txt");
    List<String> command = spread(List.of(words)).toList();
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(dir.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    builder.environment().putAll(environment);
    process = builder.start();
    process.getOutputStream().close();
  }

  private static Stream<String> spread(Object word) {
    return word instanceof List<?> list
        ? list.stream().flatMap(Launch::spread)
        : Stream.of(String.valueOf(word));
  }

  /** A study file of nearly 1 MB, whose comments cannot be compressed. */
  static Path largeStudy(Path dir) throws IOException {
    return largeStudy(dir, 740_000);
  }

  /** The same, with about so many bytes once compressed. */
  static Path largeStudy(Path dir, int bytes) throws IOException {
    byte[] noise = new byte[bytes];
    new Random(1).nextBytes(noise);
    String comments = "# " + Base64.getMimeEncoder().encodeToString(noise).replace("\r\n", "\n# ");
    return Files.writeString(
        dir.resolve("large.conf"),
        comments
            + "\n"
            + """
            families.large { radii = [2, 1], cases = [{ offsets = ["d"] }] }
            family = davis-jedwab
            m = 3
            """);
  }

  /** Runs a command that must end with this status, and returns its output. */
  static String run(int status, Path dir, Map<String, String> environment, Object... words)
      throws Exception {
    try (Launch launch = new Launch(dir, environment, words)) {
      return launch.finish(status);
    }
  }

  String finish(int status) throws Exception {
    await("its end", () -> !process.isAlive());
    assertThat(process.exitValue()).as(output()).isEqualTo(status);
    return output();
  }

  String output() throws IOException {
    return new String(Files.readAllBytes(log), UTF_8);
  }

  /** Waits for something that must happen while this process lives. */
  void await(String what, Callable<Boolean> happened) throws Exception {
    long end = System.nanoTime() + PATIENCE.toNanos();
    for (boolean alive = true; !happened.call(); alive = process.isAlive()) {
      if (System.nanoTime() > end || (!alive && !happened.call())) {
        throw new AssertionError("waited in vain for " + what + ":\n" + output());
      }
      Thread.sleep(50);
    }
  }

  /** SIGKILL. */
  @Override
  public void close() {
    List<ProcessHandle> all = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    all.forEach(ProcessHandle::destroyForcibly);
  }
}
