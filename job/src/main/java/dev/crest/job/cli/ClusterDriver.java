package dev.crest.job.cli;

import dev.crest.job.console.Console;
import dev.crest.job.spark.Yarn;
import dev.crest.job.store.DriverExit;
import dev.crest.job.store.Folder;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a driver in cluster mode ends. Its manager starts it again after anything that looks like a
 * crash, and shows the client nothing of what it said.
 */
final class ClusterDriver {
  /** submit.sh sets this to a name under which it will collect the {@link DriverExit}. */
  private static final String ID = "spark.crest.exit";

  // What the command has printed and noted.
  final StringBuilder out = new StringBuilder();
  final StringBuilder err = new StringBuilder();

  /** The command's {@code --out}, once it is known. */
  @Nullable String place;

  /** Whether this JVM is a driver that the cluster started, away from the client. */
  static boolean isThisJvm() {
    return "cluster".equals(System.getProperty("spark.submit.deployMode")) || isOnKubernetes();
  }

  /** Kubernetes starts its driver as if in client mode. */
  private static boolean isOnKubernetes() {
    return Boolean.getBoolean("spark.kubernetes.submitInDriver");
  }

  void keep(StringBuilder stream, String line) {
    if (isThisJvm()) {
      stream.append(line).append('\n');
    }
  }

  /** Returns normally unless the manager should take the run for failed. */
  void end(int status) throws IOException {
    leaveExit(status);
    String message = err.toString().lines().reduce("", (earlier, later) -> later);
    if (status != 0 && isOnKubernetes()) {
      System.exit(status); // the pod shows it, and is not restarted
    } else if (status == Main.BAD_INPUT && "yarn".equals(System.getProperty("spark.master"))) {
      Yarn.refuse(message);
    } else if (status == Main.FAILED
        || (status == Main.BAD_INPUT && !Boolean.getBoolean("spark.driver.supervise"))) {
      throw new IllegalStateException(message);
    }
  }

  private void leaveExit(int status) {
    String id = System.getProperty(ID);
    try {
      if (id != null && place != null) {
        new DriverExit(status, out.toString(), err.toString()).leave(Folder.at(place), id);
      }
    } catch (IOException | RuntimeException e) {
      System.err.println(
          "crest: the exit status cannot be left in " + place + ": " + Console.cause(e));
    }
  }

  /**
   * On the client: shows what the driver said, and returns its status. Without one the run counts
   * as failed, since spark-submit may return 0 for a driver that was killed.
   *
   * @param submitted the status of spark-submit
   */
  static int collect(Main main, String place, String id, int submitted, String master) {
    String reason = "The driver was killed or never started, or it cannot write there";
    try {
      Optional<DriverExit> exit = DriverExit.collect(Folder.at(place), id);
      if (exit.isPresent()) {
        exit.get().out().lines().forEach(main::print);
        exit.get().err().lines().forEach(main::note);
        return exit.get().status();
      }
    } catch (IOException | RuntimeException e) {
      reason = "This machine cannot read it (" + Console.cause(e) + ")";
      if (submitted == 0 && master.equals("yarn") && waits(master)) {
        main.note("YARN says that the result is in " + place + ". " + reason + ".");
        return 0;
      }
    }
    if (submitted == 0 && !waits(master)) {
      main.note("Submitted. spark-submit was told not to wait, by " + waitSetting(master) + ".");
      main.note("So the result may not be in " + place + " yet. See the driver's log.");
      return 0;
    }
    if (master.startsWith("spark://")) {
      reason += ". If it went through the REST gateway, which never waits, it may still be at work";
    }
    main.note(
        "crest: failed: no exit status came through "
            + place
            + ", so the result may be missing. "
            + reason
            + ". See the driver's log, and raise --driver-memory if it ran out of memory.");
    return submitted == Main.BAD_INPUT ? submitted : Main.FAILED;
  }

  private static String waitSetting(String master) {
    String prefix =
        master.startsWith("k8s://")
            ? "kubernetes.submission"
            : master.equals("yarn") ? "yarn.submit" : "standalone.submit";
    return "spark." + prefix + ".waitAppCompletion";
  }

  /** This JVM has the user's settings too. */
  private static boolean waits(String master) {
    return !System.getProperty(waitSetting(master), "").strip().equalsIgnoreCase("false");
  }
}
