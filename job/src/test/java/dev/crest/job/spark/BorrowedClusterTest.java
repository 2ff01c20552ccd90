package dev.crest.job.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crest.job.SharedSpark;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;

class BorrowedClusterTest {
  private static final CountDownLatch BEGUN = new CountDownLatch(1);
  private static final CountDownLatch INTERRUPTED = new CountDownLatch(1);

  private final SparkSession session = SharedSpark.session();
  private final Cluster cluster = new BorrowedCluster(session);

  @Test
  void theSessionIsLeftAsItWas() {
    long numbers =
        cluster.run(new Span(0, 10), 3, parts -> parts.map(Span::size).reduce(Long::sum));
    assertThat(numbers).isEqualTo(10);
    assertThat(cluster.release()).isEqualTo(session.version());
    JavaSparkContext context = JavaSparkContext.fromSparkContext(session.sparkContext());
    assertThat(context.getJobTags()).isEmpty();
    assertThat(context.getLocalProperty("spark.job.interruptOnCancel")).isNull();
    assertThat(context.parallelize(List.of(1, 2, 3)).count()).isEqualTo(3);
  }

  private static Span standStill(Span span) throws InterruptedException {
    BEGUN.countDown();
    try {
      Thread.sleep(120_000);
    } catch (InterruptedException e) {
      INTERRUPTED.countDown();
      throw e;
    }
    return span;
  }

  @Test
  void aJobThatIsNoLongerWaitedForIsCancelled() throws InterruptedException {
    FutureTask<Long> job =
        new FutureTask<>(
            () ->
                cluster.run(
                    new Span(0, 1),
                    1,
                    parts -> parts.map(BorrowedClusterTest::standStill).count()));
    new Thread(job).start();
    assertThat(BEGUN.await(1, TimeUnit.MINUTES)).isTrue();
    job.cancel(true);
    assertThat(INTERRUPTED.await(1, TimeUnit.MINUTES)).isTrue();
    assertThat(session.sparkContext().isStopped()).isFalse();
  }
}
