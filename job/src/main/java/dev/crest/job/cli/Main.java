package dev.crest.job.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crest.InputException;
import dev.crest.job.console.Console;
import dev.crest.job.spark.Cluster;
import dev.crest.job.store.Manifest;
import dev.crest.sweep.Contradiction;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point, for spark-submit and for plain Java. */
@Command(
    name = "crest",
    description = "Exact PMEPR distributions of OFDM sequence families.",
    footer = "%nExit status: 0 done, 1 failed, 2 bad input, 3 a member broke its family's claim.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      RunCommand.class,
      ExportCommand.class,
      SearchCommand.class,
      SimulateCommand.class,
      ReportCommand.class,
      AuditCommand.class,
      FamiliesCommand.class,
      CountCommand.class,
      ShowCommand.class,
      AnalyzeCommand.class,
      CompareCommand.class,
      DistanceCommand.class,
      EncodeCommand.class,
      DecodeCommand.class
    })
public final class Main {
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int VIOLATION = 3;

  /**
   * Tells submit.sh to pack the command again with Spark's libraries, which a study's file of words
   * may need.
   */
  private static final int NEEDS_LIBRARIES = 4;

  /** What Java says, and what the cluster managers say of an executor that they lost that way. */
  private static final Pattern OUT_OF_MEMORY =
      Pattern.compile(
          "OutOfMemoryError|OOMKilled|(exit|exited with) (code|status):? 52\\b",
          Pattern.CASE_INSENSITIVE);

  /** What went wrong, in words for the user and as it was thrown. */
  record Complaint(String text, Throwable cause) {}

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = "--verbose",
      scope = ScopeType.INHERIT,
      description = "Show Spark's log and stack traces.")
  boolean verbose;

  final InputStream in;
  final PrintWriter out;
  final PrintWriter err;
  final ClientFiles files = new ClientFiles();
  final ClusterDriver driver = new ClusterDriver();

  /** The width of the terminal that shows the progress, or 0 if there is none. */
  int columns;

  /** A Spark that the caller lends. Without one, a command that needs Spark starts its own. */
  private @Nullable Cluster lent;

  /** Is told why a command has not succeeded. */
  Consumer<Complaint> complaints = complaint -> note("crest: " + complaint.text());

  /** The warnings of a {@link #check}, while that runs. */
  private @Nullable List<String> held;

  Main(InputStream in, PrintWriter out, PrintWriter err) {
    this.in = in;
    this.out = out;
    this.err = err;
  }

  public static void main(String[] args) throws IOException {
    Locale.setDefault(Locale.ROOT);
    System.setProperty("java.awt.headless", "true");
    Main main =
        new Main(
            System.in,
            new PrintWriter(System.out, true, UTF_8),
            new PrintWriter(System.err, true, UTF_8));
    // Java cannot tell whether standard error is a terminal, so submit.sh gives its width.
    String terminal = String.valueOf(System.getenv("CREST_TERMINAL"));
    main.columns = terminal.matches("[1-9][0-9]{0,3}") ? Integer.parseInt(terminal) : 0;
    if (!ClusterDriver.isThisJvm()) {
      Thread.setDefaultUncaughtExceptionHandler(main::uncaught);
    }
    int status = main.execute(args);
    if (ClusterDriver.isThisJvm()) {
      main.driver.end(status);
    } else if (status != 0) {
      System.exit(status);
    }
  }

  /** Any thread that runs out of memory ends the command, since others may be waiting for it. */
  private void uncaught(Thread thread, Throwable e) {
    if (e instanceof OutOfMemoryError) {
      try {
        fail(e);
      } finally {
        Runtime.getRuntime().halt(FAILED);
      }
    }
    err.print("Exception in thread \"" + thread.getName() + "\" ");
    e.printStackTrace(err);
  }

  /** Has the commands compute on a caller's Spark. */
  void borrow(Cluster cluster) {
    lent = cluster;
  }

  Optional<Cluster> lent() {
    return Optional.ofNullable(lent);
  }

  void print(String line) {
    out.println(line);
    driver.keep(driver.out, line);
  }

  void note(String line) {
    err.println(line);
    driver.keep(driver.err, line);
  }

  /** Says it once, though the client and the driver both read the input. */
  void warn(String line) {
    if (held == null) {
      note(line);
    } else {
      held.add(line);
    }
  }

  /** Runs a command line and returns its exit status. */
  int execute(String... args) {
    CommandLine line =
        new CommandLine(this)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setOverwrittenOptionsAllowed(false);
    line.setParameterExceptionHandler((e, ignored) -> refuse(e));
    line.setExecutionExceptionHandler((e, command, parsed) -> fail(e));
    try {
      if (args.length == 0 || args[0].equals("help")) {
        line.getSubcommands().getOrDefault(args.length > 1 ? args[1] : "", line).usage(out);
        return args.length == 0 ? BAD_INPUT : 0;
      }
      return switch (args[0]) {
        case "--version" -> say("Crest " + Manifest.crestVersion());
        case "--pack", "--pack-local" ->
            pack(line, Arrays.copyOfRange(args, 1, args.length), args[0].equals("--pack"));
        case "--packed" -> line.execute(files.unpack(args[args.length - 1]));
        case "--collect" ->
            ClusterDriver.collect(this, args[1], args[2], Integer.parseInt(args[3]), args[4]);
        default -> line.execute(args);
      };
    } catch (CommandLine.ParameterException e) {
      return refuse(e);
    } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
      return fail(e);
    } catch (Error e) {
      // Hadoop reports a failing local disk as an Error, whose class only some commands have.
      if (e.getCause() instanceof IOException) {
        return fail(e);
      }
      throw e;
    } finally {
      out.flush();
    }
  }

  /** Checks a command on the client, and wraps it up with its files for the driver. */
  private int pack(CommandLine line, String[] args, boolean forCluster) {
    CommandLine.ParseResult parsed = line.parseArgs(args).subcommand();
    if (parsed == null || !(parsed.commandSpec().userObject() instanceof SparkCommand command)) {
      throw new InputException("--pack is followed by a command that computes on Spark");
    }
    files.forCluster = forCluster;
    if (forCluster) {
      command.requireSharedOut();
    }
    try {
      check(command);
    } catch (NoClassDefFoundError e) {
      if (ClientFiles.isForSubmitScript()) {
        return NEEDS_LIBRARIES;
      }
      throw e;
    }
    return say(files.pack(args));
  }

  /**
   * Refuses quickly what a command would refuse after planning. If all is well, its warnings are
   * left to the command.
   */
  void check(SparkCommand command) {
    List<String> warnings = new ArrayList<>();
    held = warnings;
    try {
      command.check();
    } catch (InputException e) {
      warnings.forEach(this::note);
      throw e;
    } finally {
      held = null;
    }
  }

  private int say(String text) {
    out.println(text);
    return 0;
  }

  private int refuse(CommandLine.ParameterException e) {
    String message = String.valueOf(e.getMessage());
    CommandLine command = e.getCommandLine();
    if (e instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0).replaceFirst("=.*", "");
      if (unmatched.isUnknownOption()) {
        message =
            String.valueOf(
                InputException.unknown(
                        "option",
                        word,
                        new TreeSet<>(command.getCommandSpec().optionsMap().keySet()))
                    .getMessage());
      } else if (command.getParent() == null) {
        message =
            String.valueOf(
                InputException.unknown("command", word, command.getSubcommands().keySet())
                    .getMessage());
      }
    }
    Object refused = command.getCommand();
    complaints.accept(
        new Complaint(message + (refused instanceof RunCommand run ? run.otherCommand() : ""), e));
    return BAD_INPUT;
  }

  private int fail(Throwable e) {
    if (verbose) {
      e.printStackTrace(err);
    }
    if (e instanceof InputException) {
      complaints.accept(new Complaint(String.valueOf(e.getMessage()), e));
      return BAD_INPUT;
    }
    String cause = Console.cause(e);
    cause = cause.substring(Math.max(0, cause.indexOf(Contradiction.OPENING)));
    complaints.accept(
        new Complaint(
            "failed: "
                + cause
                + (OUT_OF_MEMORY.matcher(cause).find()
                    ? ". That is out of memory: raise --driver-memory, or --executor-memory on a"
                        + " cluster"
                    : "")
                + (e instanceof NoClassDefFoundError
                    ? ". This needs Spark's libraries: start it with submit.sh or spark-submit"
                    : ""),
            e));
    return FAILED;
  }
}
