package dev.crest.job.compute;

import dev.crest.job.console.Console;
import dev.crest.job.console.Progress;
import dev.crest.job.publish.Publisher;
import dev.crest.job.spark.Runner;
import dev.crest.job.store.Checkpoints;
import dev.crest.job.store.Output;
import dev.crest.job.tables.OlderResults;
import dev.crest.job.tables.Row;
import dev.crest.job.tables.SearchRows;
import dev.crest.search.FoundFamily;
import dev.crest.search.Search;
import dev.crest.search.SearchObserver;
import dev.crest.search.Sieve;
import dev.crest.search.WeightTable;
import java.util.List;
import java.util.function.Function;

/** The passes of a search, and its tables. */
public final class SearchJob {
  private static final String ADVICE = "a lower --max-pmepr; a smaller --window or --constellation";

  private record ConsoleObserver(Console console) implements SearchObserver {
    @Override
    public void note(String line) {
      console.note(line);
    }

    @Override
    public <T> T follow(String name, String things, long total, Function<Runnable, T> work) {
      try (Progress progress = new Progress(console, name, things, total)) {
        T result = work.apply(progress::step);
        progress.finish(total);
        return result;
      }
    }
  }

  private final Search search;
  private final Runner runner;
  private double seconds;
  private int passes;

  public SearchJob(Search search, Runner runner) {
    this.search = search;
    this.runner = runner;
  }

  public Row write(Output output) throws Exception {
    FoundFamily found =
        search.run(
            (pass, sieve) -> sift(pass, sieve, output), new ConsoleObserver(runner.console()));
    String spark = runner.cluster().release();
    runner.console().note("Counting what was found, and comparing it with the built-in families.");
    SearchRows.write(search, found, output.stage());
    return Publisher.facts(spark).with("seconds", seconds);
  }

  private List<WeightTable> sift(int pass, Sieve sieve, Output output) throws Exception {
    passes++;
    String name = passes == 1 ? "Search" : "Search, pass " + passes;
    Checkpoints checkpoints =
        OlderResults.searchCheckpoints(
            output, search.options(), pass, note -> runner.console().note(name + ": " + note));
    Progress.Work work = new Progress.Work(name, "tables", sieve.tables(), ADVICE);
    Runner.Total<List<WeightTable>> total = runner.run(new SieveShards(sieve), work, checkpoints);
    seconds += total.seconds();
    return total.sum();
  }
}
