package dev.crest.job.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import dev.crest.job.SharedSpark;
import dev.crest.job.console.Console;
import dev.crest.job.console.Progress;
import dev.crest.job.store.Checkpoints;
import dev.crest.job.store.Folder;
import dev.crest.job.store.Kind;
import dev.crest.job.store.Output;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunnerTest {
  private static final int SHARDS = 3000;

  /** Throws a die in each shard, until the throws add up to a goal. */
  private record Dice(long goal, long failAt) implements Shards.Stoppable<Long> {
    static long roll(long shard) {
      return new SplittableRandom(shard).nextInt(1, 7);
    }

    @Override
    public boolean isEnough(Long sum) {
      return sum >= goal;
    }

    @Override
    public long count() {
      return SHARDS;
    }

    @Override
    public Long empty() {
      return 0L;
    }

    @Override
    public double wanted(Long sum) {
      return (goal - sum) / 3.5;
    }

    @Override
    public Long run(long from, long to, Long earlier) {
      long sum = 0;
      for (long shard = from; shard < to && !isEnough(earlier + sum); shard++) {
        if (shard == failAt) {
          throw new IllegalStateException("the die is lost");
        }
        sum += roll(shard);
      }
      return sum;
    }

    @Override
    public Long merge(Long sum, Long more) {
      return sum + more;
    }

    @Override
    public byte[] encode(Long sum) {
      return ByteBuffer.allocate(Long.BYTES).putLong(sum).array();
    }

    @Override
    public Long decode(byte[] bytes) {
      return ByteBuffer.wrap(bytes).getLong();
    }

    @Override
    public long things(Long sum, long shards) {
      return shards;
    }
  }

  @TempDir Path dir;
  private final List<String> notes = new ArrayList<>();

  private static Cluster cluster(String master) {
    SharedSpark.stop();
    Properties before = (Properties) System.getProperties().clone();
    System.setProperty("spark.master", master);
    try {
      Cluster cluster = new OwnedCluster(true);
      cluster.start(() -> {});
      return cluster;
    } finally {
      System.setProperties(before);
    }
  }

  private Runner.Total<Long> run(Cluster cluster, double seconds, Dice dice, Checkpoints saved)
      throws Exception {
    Console console = new Console(new PrintWriter(new StringWriter()), notes::add);
    return new Runner(cluster, console, seconds)
        .run(dice, new Progress.Work("Dice", "throws", SHARDS, ""), saved);
  }

  /** Against the throws in order, on one thread. */
  private static void assertShortestRun(Runner.Total<Long> total, long goal) {
    long sum = 0;
    long shards = 0;
    while (sum < goal && shards < SHARDS) {
      sum += Dice.roll(shards++);
    }
    assertThat(total.sum()).isEqualTo(sum);
    assertThat(total.shards()).isGreaterThanOrEqualTo(shards);
  }

  @ParameterizedTest
  @CsvSource({"local[1], 10", "local[3], 0.5"})
  void workStopsAtTheSameShardOnAnyCluster(String master, double seconds) throws Exception {
    try (Cluster cluster = cluster(master)) {
      for (long goal : new long[] {0, 1, 8, 777, Long.MAX_VALUE}) {
        assertShortestRun(run(cluster, seconds, new Dice(goal, -1), null), goal);
      }
    }
  }

  @Test
  void workThatFailedResumesElsewhereAndWorkThatStoppedStaysStopped() throws Exception {
    try (Output output =
        Output.open(Folder.at(dir.toString()), Kind.RUN, new JsonObject(), Set.of(), notes::add)) {
      Checkpoints saved = output.checkpoints("dice");
      try (Cluster cluster = cluster("local[1]")) {
        assertThatThrownBy(() -> run(cluster, 10, new Dice(777, 100), saved))
            .hasRootCauseMessage("the die is lost");
      }
      // Shard 0 is in the checkpoint, so it must not be thrown again.
      try (Cluster cluster = cluster("local[3]")) {
        Runner.Total<Long> total = run(cluster, 10, new Dice(777, 0), saved);
        assertShortestRun(total, 777);
        assertThat(run(cluster, 10, new Dice(777, total.shards()), saved)).isEqualTo(total);
      }
    }
    assertThat(notes).hasSize(2).allMatch(note -> note.startsWith("Dice: resumed"));
  }
}
