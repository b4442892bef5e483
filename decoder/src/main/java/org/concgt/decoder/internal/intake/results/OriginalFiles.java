package org.concgt.decoder.internal.intake.results;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Strings;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.folder.SavedResults;
import org.concgt.internal.output.FolderChange;
import org.concgt.internal.output.TextChecksum;
import org.concgt.internal.table.TableFile;

/** The copies of the files that a round's results were read from. */
record OriginalFiles(Path path) {
  static OriginalFiles of(ExperimentFolder folder, int round) {
    return new OriginalFiles(folder.originalsFolder(round));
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
    return TextChecksum.of(copy).equals(TextChecksum.of(file.content()));
  }
}
