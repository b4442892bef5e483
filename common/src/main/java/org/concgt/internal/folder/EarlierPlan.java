package org.concgt.internal.folder;

import com.google.common.collect.Lists;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.output.Disk;
import org.concgt.internal.text.Prose;
import org.concgt.message.Setting;
import org.concgt.model.InputException;

/** What a folder holds of an earlier experiment, which a new one must not overwrite. */
final class EarlierPlan {
  private static final Pattern OWN_FILES =
      Pattern.compile(
          "report\\.html|run\\.json|amendments\\.json|bench\\.json|simulation|round-[0-9]+");
  private static final Pattern PLANNED_FILES =
      Pattern.compile("pools\\.csv|layout\\.csv|results-template\\.csv|plan\\.json|\\..*\\.tmp");

  /** Its files. experiment.json is first, so that the rest never passes for a whole experiment. */
  static List<Path> files(Path folder) {
    return Stream.concat(
            Stream.of(folder.resolve(ExperimentFolder.EXPERIMENT)).filter(Files::exists),
            Disk.list(folder).stream().filter(file -> isNamed(file, OWN_FILES)))
        .toList();
  }

  /** Whether there is a plan, or more of one than a {@code plan} that was cut short leaves. */
  static boolean matters(Path folder) {
    Path first = folder.resolve("round-1");
    return !files(folder).stream().allMatch(file -> file.equals(first) && Files.isDirectory(file))
        || !Disk.list(first).stream().allMatch(file -> isNamed(file, PLANNED_FILES));
  }

  static void requireNone(Path folder) {
    if (matters(folder)) {
      throw new InputException(
          Setting.FORCE,
          "%s already holds %s%s.",
          folder,
          ExperimentFolder.exists(folder)
              ? results(folder)
              : "files that a plan would overwrite, though no experiment.json ("
                  + Prose.some(
                      Lists.transform(files(folder), file -> String.valueOf(file.getFileName())))
                  + ")",
          Advice.HOW_TO_FORCE.with(
              Text.of(
                  "; choose another folder, or add %s to set the old files aside", Setting.FORCE)));
    }
  }

  private static String results(Path folder) {
    long tested =
        files(folder).stream().filter(round -> Files.exists(round.resolve("results.csv"))).count();
    return tested == 0
        ? "a plan, whose pools may have been made"
        : "an experiment with the results of " + Prose.count((double) tested, "round");
  }

  private static boolean isNamed(Path file, Pattern names) {
    return names.matcher(String.valueOf(file.getFileName())).matches();
  }
}
