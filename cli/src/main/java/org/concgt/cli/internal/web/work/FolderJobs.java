package org.concgt.cli.internal.web.work;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.concgt.model.InputException;

/**
 * The work that changes folders, one piece at a time for each. It goes on when its tab is closed,
 * and the latest outcomes are remembered so that a reload still shows them.
 */
public final class FolderJobs implements AutoCloseable {
  private static final int MOST_REMEMBERED = 100;
  private static final Duration UNWATCHED = Duration.ofDays(365);
  private static final Duration TIME_TO_STOP = Duration.ofSeconds(10);

  /** Where to go once work is done, and what to tell the user there. */
  public record Outcome(String link, List<String> notes) {
    public Outcome(String link) {
      this(link, List.of());
    }
  }

  public record Entry(int id, Path folder, String title, Job<Outcome> job) {}

  private final List<Entry> entries = new ArrayList<>();
  private final Consumer<Throwable> defects;
  private int lastId;

  public FolderJobs(Consumer<Throwable> defects) {
    this.defects = defects;
  }

  /** Work that a form asks for. */
  public record Task(Path folder, String title, Job.Work<Outcome> work) {}

  /** Starts work on a folder, unless other work on it is under way. */
  public synchronized Entry start(Task task) {
    if (runningOn(task.folder()).isPresent()) {
      throw new InputException(
          "Other work on this experiment is under way, perhaps in another tab; reload to follow"
              + " it.");
    }
    if (entries.size() >= MOST_REMEMBERED) {
      entries.stream()
          .filter(entry -> entry.job().hasEnded())
          .findFirst()
          .ifPresent(entries::remove);
    }
    Entry entry =
        new Entry(
            ++lastId, task.folder(), task.title(), Job.start(task.work(), UNWATCHED, defects));
    entries.add(entry);
    return entry;
  }

  public synchronized Optional<Entry> find(int id) {
    return entries.stream().filter(entry -> entry.id() == id).findFirst();
  }

  private synchronized List<Entry> running() {
    return entries.stream().filter(entry -> !entry.job().hasEnded()).toList();
  }

  public Optional<Entry> runningOn(Path folder) {
    return running().stream().filter(entry -> entry.folder().equals(folder)).findFirst();
  }

  /** Cancels all work, and lets any that is writing files finish. */
  @Override
  public void close() {
    List<Entry> running = running();
    running.forEach(entry -> entry.job().cancel());
    running.forEach(entry -> entry.job().await(TIME_TO_STOP));
  }
}
