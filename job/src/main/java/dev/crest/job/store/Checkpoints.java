package dev.crest.job.store;

import dev.crest.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The saved work of one curve, one point of a simulation or one pass of a search. A checkpoint is
 * the sum of its first shards, in a new {@link CheckpointFile}. The one before it is kept in case
 * it turns out torn.
 *
 * <p>A number of shards means something only under the plan that cut them. So each checkpoint names
 * its plan, and work that has been begun keeps that plan to its end.
 */
public final class Checkpoints {
  static final int FIRST_PLAN = 1;

  private static final String ADVICE =
      ". Finish the run with the Crest that began it, or choose another --out";

  /** The sum of the first so many shards as bytes, and the time that they took. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Saved(long shards, double seconds, byte[] bytes) {}

  private final Folder folder;
  private final Lease lease;
  private final String work;
  private final int plan;

  /** The names of the files that are newer than any sound one. */
  private final List<String> damaged = new ArrayList<>();

  private @Nullable CheckpointFile newest;
  private String newestPlace = "";

  /** It reads the newest sound checkpoint, and refuses one whose plan this Crest lacks. */
  Checkpoints(Folder folder, Lease lease, String work, int newestPlan) throws IOException {
    this.folder = folder;
    this.lease = lease;
    this.work = work;
    for (String name : newestFirst()) {
      newestPlace = folder + "/" + name;
      newest = CheckpointFile.parse(folder.read(name), newestPlace).orElse(null);
      if (newest != null) {
        break;
      }
      damaged.add(name);
    }
    plan = newest == null ? newestPlan : newest.plan();
    if (plan > newestPlan) {
      throw new InputException("is sound, but follows plan " + plan + " of a newer Crest" + ADVICE)
          .at(newestPlace);
    }
  }

  /** The plan by which the work must be cut: that of the saved work, or else the newest. */
  public int plan() {
    return plan;
  }

  public boolean isEmpty() {
    return newest == null && damaged.isEmpty();
  }

  /**
   * The newest sound checkpoint, if any, of work that has so many shards in all. Damaged ones that
   * are newer are deleted.
   */
  public @Nullable Saved load(long total, Consumer<String> notes) throws IOException {
    for (String name : damaged) {
      notes.accept("The checkpoint " + name + " is damaged, so its work is done again.");
      folder.delete(name);
    }
    damaged.clear();
    if (newest != null && newest.total() != total) {
      throw new InputException(
              "is sound, but counts "
                  + newest.total()
                  + " shards where this Crest has "
                  + total
                  + ADVICE)
          .at(newestPlace);
    }
    return newest == null ? null : newest.saved();
  }

  public void save(long total, Saved state) throws IOException {
    CheckpointFile file = new CheckpointFile(plan, total, state);
    lease.confirm();
    folder.write(work + String.format(Locale.ROOT, "-%019d", state.shards), file.bytes());
    newest = file;
    for (String older : newestFirst().stream().skip(2).toList()) {
      folder.delete(older);
    }
  }

  private List<String> newestFirst() throws IOException {
    return folder.list("").stream()
        .filter(name -> name.startsWith(work + "-"))
        .sorted(Comparator.reverseOrder())
        .toList();
  }
}
