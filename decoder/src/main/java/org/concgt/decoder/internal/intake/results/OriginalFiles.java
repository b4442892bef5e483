package org.concgt.decoder.internal.intake.results;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Strings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.folder.SavedResults;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.output.Disk;
import org.concgt.internal.output.FolderChange;
import org.concgt.internal.output.TextChecksum;
import org.concgt.internal.table.TableFile;
import org.concgt.internal.table.Texts;
import org.concgt.internal.text.Prose;

/** The copies of the files that a round's results were read from. */
public record OriginalFiles(Path path) {
  private static final int MOST_NEIGHBOURS = 2000;
  private static final int MOST_WARNINGS = 3;

  static OriginalFiles of(ExperimentFolder folder, int round) {
    return new OriginalFiles(folder.originalsFolder(round));
  }

  /**
   * A warning if another round of this experiment, or of one beside it, has saved the same file.
   */
  public static List<String> savedElsewhere(
      ExperimentFolder folder, int round, List<TableFile> files) {
    Path own = folder.path().toAbsolutePath().normalize();
    Remarks warnings = new Remarks();
    for (Path other :
        Disk.list(Objects.requireNonNullElse(own.getParent(), own)).stream()
            .limit(MOST_NEIGHBOURS)
            .toList()) {
      for (int number = 1;
          Files.isDirectory(other.resolve(folder.path().relativize(folder.file(number, ""))));
          number++) {
        Path copies = folder.path().relativize(folder.originalsFolder(number));
        for (TableFile file : other.equals(own) && number == round ? List.<TableFile>of() : files) {
          if (new OriginalFiles(other.resolve(copies)).include(file)) {
            warnings.add(
                Prose.format(
                    "%s is the same as the file that was saved for round %d of %s; check that it is"
                        + " the right one.",
                    Prose.printable(file.name()),
                    number,
                    other.equals(own)
                        ? "this experiment"
                        : "the experiment " + Texts.quote(String.valueOf(other.getFileName()))));
          }
        }
      }
    }
    return warnings.stream().limit(MOST_WARNINGS).toList();
  }

  List<Path> list() {
    return SavedResults.originalsIn(path);
  }

  boolean include(TableFile file) {
    return list().stream().anyMatch(copy -> isCopy(copy, file));
  }

  boolean are(List<TableFile> files) {
    List<Path> copies = list();
    return copies.size() == files.size()
        && IntStream.range(0, files.size()).allMatch(i -> isCopy(copies.get(i), files.get(i)));
  }

  /** Several files are numbered, since their order matters and their names may be the same. */
  void write(FolderChange change, List<TableFile> files) {
    int digits = Integer.toString(files.size()).length();
    for (int i = 0; i < files.size(); i++) {
      TableFile file = files.get(i);
      String number = Strings.padStart(Integer.toString(i + 1), digits, '0') + "-";
      change.write(
          path.resolve((files.size() > 1 ? number : "") + file.name().replaceFirst("^[.~]", "_")),
          ISO_8859_1,
          out -> file.content().asCharSource(ISO_8859_1).copyTo(out));
    }
  }

  private static boolean isCopy(Path copy, TableFile file) {
    // Other line ends or a mark at the start change a length, but not by more than this.
    long length = copy.toFile().length();
    return length <= 2L * file.length() + 4
        && file.length() <= 2 * length + 4
        && Files.isReadable(copy)
        && TextChecksum.of(copy).equals(TextChecksum.of(file.content()));
  }
}
