package dev.crest.job.compute;

import dev.crest.job.console.Progress;
import dev.crest.job.spark.Cluster;
import dev.crest.job.spark.Runner;
import dev.crest.job.spark.Span;
import dev.crest.job.store.Folder;
import dev.crest.job.study.NamedCurve;
import dev.crest.job.tables.MemberRows;
import dev.crest.job.tables.Tables;
import dev.crest.sweep.Codebook;
import dev.crest.sweep.Plan;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.util.LongAccumulator;
import org.apache.spark.util.SerializableConfiguration;

/** Has the executors write a curve's members, in the order of their indices or samples. */
final class MemberWriter {
  /** A task looks at about this many symbols, unless that would make too many tasks. */
  private static final long SYMBOLS_PER_TASK = 1 << 24;

  private static final int MAX_TASKS = 10_000;

  /**
   * The members that were written, and the sum of their energies.
   *
   * @param parts the files on the stage, in order, by the names that they have in the table
   */
  record Written(long members, double energy, Map<String, String> parts) {}

  /** What one task wrote. Not a record, which Kryo cannot carry. */
  private static final class PartFile implements Serializable {
    final String file;
    long members;
    double energy;

    PartFile(String file) {
      this.file = file;
    }
  }

  private MemberWriter() {}

  /**
   * Writes the members with a PMEPR of at most the limit. Each attempt at a task has its own file.
   */
  static Written run(Runner runner, NamedCurve named, double limit, Folder stage)
      throws IOException {
    Cluster cluster = runner.cluster();
    Plan plan = named.plan();
    Span all = new Span(0, plan.members());
    long bySize = all.size() / Math.max(1, SYMBOLS_PER_TASK / plan.space().length());
    int tasks =
        (int) Math.min(Math.min(all.size(), MAX_TASKS), Math.max(bySize, 4L * cluster.slots()));
    Handle<Plan> handle = CurveShards.handle(cluster, plan);
    String uri = stage.uri();
    SerializableConfiguration conf = new SerializableConfiguration(stage.configuration());
    LongAccumulator scanned = cluster.counter();
    Progress.Work work = CurveShards.work(named.name(), plan);
    try (Progress progress =
        new Progress(runner.console(), work, 0, scanned::value, cluster::shortage)) {
      Function<Span, PartFile> task =
          mine -> {
            PartFile part = write(handle.get(), limit, mine, Folder.at(uri, conf.value()));
            scanned.add(mine.size());
            return part;
          };
      Written written = gather(cluster.run(all, tasks, parts -> parts.map(task).collect()), stage);
      progress.finish(all.size());
      return written;
    }
  }

  private static Written gather(List<PartFile> parts, Folder stage) throws IOException {
    if (stage.sizes(parts.stream().map(part -> part.file).toList()).size() < parts.size()) {
      throw new IOException(
          "the executors wrote to a disk that the driver cannot see. Give --out a place that all"
              + " machines share");
    }
    long members = 0;
    double energy = 0;
    Map<String, String> files = new TreeMap<>();
    for (PartFile part : parts) {
      if (part.members > 0) {
        files.put(Tables.MEMBERS.part(files.size()), part.file);
      }
      members += part.members;
      energy += part.energy;
    }
    files.putIfAbsent(Tables.MEMBERS.part(0), parts.get(0).file); // an empty table has one too
    return new Written(members, energy, files);
  }

  private static PartFile write(Plan plan, double limit, Span numbers, Folder stage)
      throws IOException {
    PartFile part = new PartFile("attempts/" + UUID.randomUUID());
    Codebook codebook = new Codebook(plan.curve(), plan.space(), limit);
    MemberRows rows = new MemberRows(plan);
    Tables.MEMBERS.write(
        stage,
        part.file,
        sink -> {
          for (long number = numbers.from();
              number < numbers.to() && !TaskContext.get().isInterrupted();
              number++) {
            Codebook.Entry entry = codebook.entry(number).orElse(null);
            if (entry != null) {
              sink.accept(rows.of(entry));
              part.members++;
              part.energy += entry.symbols().energy();
            }
          }
        });
    if (TaskContext.get().isInterrupted()) {
      throw new CancellationException("the task was killed");
    }
    return part;
  }
}
