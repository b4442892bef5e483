package org.concgt.cli.internal.web.workspace;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.output.AtomicFile;
import org.concgt.internal.output.TextChecksum;
import org.concgt.model.InputException;

/**
 * What a user has half done at the bench: the place in pipetting by hand, and the wells that were
 * clicked but not saved. It is kept in the round's folder, where every tab finds it. No command
 * reads it.
 */
public final class Drafts {
  private static final Object CHANGES = new Object();
  private static final String BY_PLATE = " by plate";

  private final Path placeFile;
  private final Path marksFile;
  private final Path resultsFile;

  public Drafts(ExperimentFolder folder, int round) {
    placeFile = folder.file(round, "hand-pipetting.txt");
    marksFile = folder.file(round, "unsaved-marks.txt");
    resultsFile = folder.resultsFile(round);
  }

  /** How many items are done. */
  public int place() {
    return Math.max(
        0,
        Objects.requireNonNullElse(
            Ints.tryParse(read(placeFile).replace(BY_PLATE, "").strip()), 0));
  }

  /**
   * Whether the round was begun by release 0.2.0, which went by the list of items and not plate by
   * plate.
   */
  public boolean followsTheList() {
    return place() > 0 && !read(placeFile).contains(BY_PLATE);
  }

  public void keepPlace(int done) {
    String order = followsTheList() ? "" : BY_PLATE;
    AtomicFile.write(placeFile, out -> out.write(done + order + "\n"));
  }

  /**
   * The marks, a character for each pool. Those that were made on other results than the folder has
   * now are void.
   *
   * @param saved the marks of the saved results, which stand unless there is a draft
   */
  public String marks(String saved) {
    List<String> lines = read(marksFile).lines().toList();
    return lines.size() == 2
            && lines.get(0).equals(resultsChecksum())
            && lines.get(1).length() == saved.length()
        ? lines.get(1)
        : saved;
  }

  /** Changes one pool's mark, and keeps those that another tab made. */
  public void mark(String saved, int pool, char mark) {
    synchronized (CHANGES) {
      StringBuilder marks = new StringBuilder(marks(saved));
      marks.setCharAt(pool, mark);
      AtomicFile.write(marksFile, out -> out.write(resultsChecksum() + "\n" + marks + "\n"));
    }
  }

  public void forgetMarks() {
    try {
      Files.deleteIfExists(marksFile);
    } catch (IOException e) {
      throw new InputException(
          "Cannot delete %s; check that you may write to its folder.", marksFile);
    }
  }

  private String resultsChecksum() {
    return Files.exists(resultsFile) ? TextChecksum.of(resultsFile) : "no results";
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException missing) {
      return "";
    }
  }
}
