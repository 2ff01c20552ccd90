package dev.crest.job.python;

import dev.crest.job.cli.LentCommand;
import dev.crest.job.spark.BorrowedCluster;
import dev.crest.job.store.Daemons;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apache.spark.sql.SparkSession;

/**
 * The Java half of {@code crest.run} and its kin: one command on a thread of its own. Python's
 * thread is then free to show the progress, and to cancel the command when a cell is interrupted.
 */
public final class PythonJob {
  private final StringWriter printed = new StringWriter();
  private final StringWriter progress = new StringWriter();
  private final FutureTask<Reply> task;
  private final Thread thread;

  /**
   * Starts the command. It keeps the caller's job group and scheduler pool, which a new thread
   * inherits.
   */
  public PythonJob(SparkSession spark, List<String> arguments, int columns) {
    // Python's driver has no windows, and on a Mac it would otherwise gain an icon when a report is
    // drawn.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    LentCommand command =
        new LentCommand(new BorrowedCluster(spark), new PrintWriter(progress), columns);
    List<String> copy = List.copyOf(arguments);
    task = new FutureTask<>(() -> Reply.of(() -> command.execute(copy, new PrintWriter(printed))));
    thread = Daemons.named("crest-command").newThread(task);
    thread.start();
  }

  public boolean isRunning() {
    return thread.isAlive();
  }

  /** The progress and the notes since the last call. */
  public String news() {
    StringBuffer text = progress.getBuffer();
    String news = text.toString();
    text.delete(0, news.length());
    return news;
  }

  /**
   * Asks the command to end. It runs until it has cancelled its Spark jobs and given up its folder.
   */
  public void cancel() {
    thread.interrupt();
  }

  /** Once it has ended: whether every claim held. */
  public Reply claimsHold() throws ExecutionException, InterruptedException {
    return task.get();
  }

  public String printed() {
    return printed.toString();
  }
}
