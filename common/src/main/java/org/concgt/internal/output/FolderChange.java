package org.concgt.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concgt.internal.json.Json;

/**
 * Changes several files of a folder, all or none. The caller holds the folder's lock.
 *
 * <p>New files are drafted in a hidden subfolder, so a full disk strikes before anything changes.
 * The commit lists the renames that it needs in a journal, and then makes them in order. The last
 * rename is the commit point: until it is made, {@link #recover} takes the others back. So write
 * last the file by which readers tell that the step was taken.
 */
public final class FolderChange implements AutoCloseable {
  private static final String DRAFTS = ".unfinished";
  private static final String JOURNAL = "journal.json";

  private record Rename(Path from, Path to) {}

  private final Path folder;
  private final Path drafts;
  private final List<Rename> asides = new ArrayList<>();
  private final List<Rename> writes = new ArrayList<>();

  private FolderChange(Path folder) {
    this.folder = folder;
    drafts = folder.resolve(DRAFTS);
  }

  /** Starts a change. Closing it without {@link #commit} leaves the folder as it was. */
  public static FolderChange begin(Path folder) {
    recover(folder);
    return new FolderChange(folder);
  }

  /** Drafts a file of the folder as UTF-8 text, and returns the draft. */
  @CanIgnoreReturnValue
  public Path write(Path file, AtomicFile.Text text) {
    return write(file, UTF_8, text);
  }

  /** The same in any encoding. ISO 8859-1 passes any bytes through. */
  @CanIgnoreReturnValue
  public Path write(Path file, Charset charset, AtomicFile.Text text) {
    Path draft = drafts.resolve("new-" + writes.size());
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("a folder is in the way");
      }
      Disk.write(draft, charset, text);
    } catch (IOException e) {
      throw Disk.unwritable(file, e);
    }
    writes.add(new Rename(draft, file));
    return draft;
  }

  /** Moves these files, if any, to a new subfolder of {@code parent}, and returns that. */
  @CanIgnoreReturnValue
  public Optional<Path> setAside(Path parent, List<Path> files) {
    if (files.isEmpty()) {
      return Optional.empty();
    }
    Path aside =
        IntStream.iterate(1, k -> k + 1)
            .mapToObj(k -> parent.resolve("replaced-" + k))
            .filter(path -> !Disk.exists(path))
            .findFirst()
            .orElseThrow();
    files.forEach(file -> asides.add(new Rename(file, aside.resolve(file.getFileName()))));
    return Optional.of(aside);
  }

  public void commit() {
    if (writes.isEmpty() && asides.isEmpty()) {
      return;
    }
    if (writes.isEmpty()) {
      // Recovery tells a commit by its last draft being gone.
      write(drafts.resolve("committed"), out -> {});
    }
    List<Rename> renames = renames();
    if (renames.size() > 1) {
      List<List<String>> journal =
          Lists.transform(renames, each -> List.of(relative(each.from()), relative(each.to())));
      AtomicFile.write(drafts.resolve(JOURNAL), out -> Json.write(out, journal));
    }
    for (Rename rename : renames) {
      try {
        Disk.move(rename.from(), rename.to());
      } catch (IOException e) {
        throw Disk.unwritable(rename.from().startsWith(drafts) ? rename.to() : rename.from(), e);
      }
    }
  }

  private List<Rename> renames() {
    List<Rename> renames = new ArrayList<>(asides);
    for (Rename write : writes.subList(0, writes.size() - 1)) {
      if (Disk.exists(write.to())
          && asides.stream().noneMatch(aside -> write.to().startsWith(aside.from()))) {
        renames.add(new Rename(write.to(), drafts.resolve("old-" + renames.size())));
      }
      renames.add(write);
    }
    renames.add(writes.get(writes.size() - 1));
    return renames;
  }

  /** A path that holds after the folder was moved, also to another system. */
  private String relative(Path file) {
    return folder.relativize(file).toString().replace(file.getFileSystem().getSeparator(), "/");
  }

  /** Takes back what was not committed, and deletes the drafts. */
  @Override
  public void close() {
    try {
      settle(folder);
    } catch (IOException e) {
      // The journal stays, so whoever takes the lock next does the rest.
    }
  }

  /** Whether a change is under way, or was cut short. */
  public static boolean isUnfinished(Path folder) {
    return Files.isDirectory(folder.resolve(DRAFTS), LinkOption.NOFOLLOW_LINKS);
  }

  /** Takes back a change that was cut short before its commit point, and deletes its drafts. */
  public static void recover(Path folder) {
    try {
      settle(folder);
    } catch (IOException e) {
      throw Disk.unwritable(folder, e);
    }
  }

  private static void settle(Path folder) throws IOException {
    Path drafts = folder.resolve(DRAFTS);
    if (isUnfinished(folder)) {
      Path journal = drafts.resolve(JOURNAL);
      if (Files.exists(journal)) {
        takeBack(folder, readJournal(folder, journal));
        Disk.delete(journal);
      }
      for (Path draft : Disk.list(drafts)) {
        Disk.delete(draft);
      }
    }
    Disk.delete(drafts);
  }

  /** This may itself be cut short and repeated, since it passes over what is in its old place. */
  private static void takeBack(Path folder, List<Rename> renames) throws IOException {
    if (renames.isEmpty() || !Disk.exists(renames.get(renames.size() - 1).from())) {
      return;
    }
    for (Rename rename : Lists.reverse(renames)) {
      if (Disk.exists(rename.to()) && !Disk.exists(rename.from())) {
        Disk.move(rename.to(), rename.from());
      }
      for (Path made = rename.to().getParent();
          made != null && !made.equals(folder) && Disk.list(made).isEmpty();
          made = made.getParent()) {
        if (Files.isDirectory(made, LinkOption.NOFOLLOW_LINKS)) {
          Disk.delete(made);
        }
      }
    }
  }

  private static List<Rename> readJournal(Path folder, Path journal) {
    return Json.read(journal, "look through " + journal.getParent() + ", and delete that folder")
        .list(
            rename -> {
              List<Path> ends = rename.list(end -> inside(folder, end));
              if (ends.size() != 2) {
                throw rename.bad("is not a pair of files");
              }
              return new Rename(ends.get(0), ends.get(1));
            });
  }

  /** A folder may come from anyone, and its journal must move nothing outside it. */
  private static Path inside(Path folder, Json name) {
    try {
      Path relative = folder.getFileSystem().getPath(name.text()).normalize();
      Path file = folder.resolve(relative);
      Path parent = requireNonNull(file.toAbsolutePath().getParent());
      while (!Files.exists(parent)) {
        parent = requireNonNull(parent.getParent());
      }
      if (relative.getRoot() == null
          && !relative.startsWith("..")
          && parent.toRealPath().startsWith(folder.toRealPath())) {
        return file;
      }
    } catch (IOException | InvalidPathException e) {
      // It cannot be shown to lie inside.
    }
    throw name.bad("is not a file of this folder");
  }
}
