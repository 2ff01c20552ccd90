package dev.crest.job.cli;

import dev.crest.InputException;
import dev.crest.job.spark.Cluster;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs the commands that compute in a program that is not Crest's, on a Spark that the program
 * lends. Where the command line prints a complaint and exits, this throws, and it changes nothing
 * in the JVM.
 *
 * @param err takes the progress and the notes
 * @param columns the width of a bar of progress, or 0 for plain lines
 */
public record LentCommand(Cluster cluster, PrintWriter err, int columns) {
  /** Work that failed. The message is the one that the command line would print. */
  public static final class Failure extends IllegalStateException {
    private Failure(Main.Complaint complaint) {
      super(complaint.text(), complaint.cause());
    }
  }

  private static final List<String> COMMANDS = List.of("run", "simulate", "search", "export");

  /**
   * Runs a command line, and says whether every claim held. Bad input gives an {@link
   * InputException}, and any other failure a {@link Failure}.
   *
   * @param out takes what the command prints
   */
  public boolean execute(List<String> arguments, PrintWriter out) throws InterruptedException {
    if (arguments.isEmpty() || !COMMANDS.contains(arguments.get(0))) {
      throw InputException.unknown(
          "command", arguments.isEmpty() ? "" : arguments.get(0), COMMANDS);
    }
    Main main = new Main(InputStream.nullInputStream(), out, err);
    List<Main.Complaint> complaints = new ArrayList<>();
    main.borrow(cluster);
    main.columns = columns;
    main.complaints = complaints::add;
    int status = main.execute(arguments.toArray(String[]::new));
    err.flush();
    if (complaints.isEmpty()) {
      return status != Main.VIOLATION;
    }
    Main.Complaint complaint = complaints.get(0);
    if (Thread.interrupted() || isInterruption(complaint.cause())) {
      throw new InterruptedException("the command was interrupted");
    }
    throw status == Main.BAD_INPUT ? new InputException(complaint.text()) : new Failure(complaint);
  }

  private static boolean isInterruption(Throwable e) {
    return e instanceof InterruptedException
        || (e.getCause() != null && isInterruption(e.getCause()));
  }
}
