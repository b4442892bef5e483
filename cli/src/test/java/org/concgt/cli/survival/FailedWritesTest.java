package org.concgt.cli.survival;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.concgt.cli.survival.WritingStep.files;

import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import org.concgt.cli.Cli;
import org.concgt.cli.MainAccess;
import org.concgt.internal.folder.FolderLock;
import org.concgt.internal.output.Disk;
import org.concgt.internal.output.FolderChange;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Fails each write, rename and deletion of a command in turn. A fault that passes lets the command
 * tidy up. One that lasts leaves the folder as a kill at that point would.
 */
class FailedWritesTest {
  @TempDir private Path dir;

  @AfterEach
  void mendTheDisk() {
    Disk.inject(Disk.Fault.NONE);
  }

  /** Fails the steps with these numbers from now on, and counts all. */
  private AtomicInteger fail(IntPredicate failing) {
    AtomicInteger steps = new AtomicInteger();
    Disk.inject(
        path -> {
          if (path.startsWith(dir) && failing.test(steps.getAndIncrement())) {
            throw new IOException("No space left on device");
          }
        });
    return steps;
  }

  private static void restore(Path folder, Map<Path, String> files) throws IOException {
    if (Files.exists(folder)) {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
    for (Map.Entry<Path, String> file : files.entrySet()) {
      MoreFiles.createParentDirectories(file.getKey());
      Files.writeString(file.getKey(), file.getValue(), ISO_8859_1);
    }
  }

  /** Drafts are told to be abandoned by their process's end, and a run's output holds its times. */
  private static Map<Path, String> lasting(Path folder) throws IOException {
    return Maps.filterKeys(
        files(folder),
        file -> !file.toString().endsWith(".tmp") && !file.getParent().endsWith("output"));
  }

  @ParameterizedTest
  @EnumSource
  void theSameCommandGoesOn(WritingStep step) throws IOException {
    Path folder = dir.resolve("screen");
    step.prepare(folder);
    Map<Path, String> before = files(folder);
    AtomicInteger counted = fail(number -> false);
    Cli clean = step.run(folder);
    assertThat(clean.exit()).as(clean.toString()).isIn(0, 3);
    Map<Path, String> after = lasting(folder);
    assertThat(after).isNotEqualTo(before);

    // The demo is made of the other steps, and so is only cut short here and there.
    int stride = step == WritingStep.DEMO ? 41 : 1;
    for (int number = (counted.get() - 1) % stride; number < counted.get(); number += stride) {
      int first = number;
      for (IntPredicate fault :
          List.<IntPredicate>of(each -> each >= first, each -> each == first)) {
        restore(folder, before);
        fail(fault);
        Cli failed = step.run(folder);
        mendTheDisk();
        String where = "step " + number + " of " + counted + ": " + failed;
        if (failed.exit() == clean.exit()) {
          // Only the tidying failed.
          FolderLock.recover(folder);
        } else {
          assertThat(failed.exit()).as(where).isEqualTo(2);
          assertThat(failed.err()).as(where).contains("No space left").doesNotContain("Exception");
          Cli again = step.run(folder);
          assertThat(again.exit()).as(where + again).isEqualTo(clean.exit());
        }
        assertThat(lasting(folder)).as(where).isEqualTo(after);
      }
    }
  }

  @Test
  void aRecoveryThatIsCutShortLosesNothingEither() throws IOException {
    Path folder = dir.resolve("screen");
    WritingStep.PLAN_ANEW.prepare(folder);
    Map<Path, String> before = files(folder);
    boolean[] killed = {false};
    Disk.inject(
        path -> {
          killed[0] |= path.equals(folder.resolve("experiment.json"));
          if (killed[0]) {
            throw new IOException("killed");
          }
        });
    assertThat(WritingStep.PLAN_ANEW.run(folder).exit()).isEqualTo(2);
    assertThat(folder.resolve("replaced-1/experiment.json")).exists();

    int tries = 0;
    for (; FolderChange.isUnfinished(folder) && tries < 100; tries++) {
      fail(number -> number >= 1);
      Cli.run("export", folder, "--format", "pools");
    }
    assertThat(tries).isGreaterThan(5);
    assertThat(files(folder)).isEqualTo(before);
  }

  @Test
  void aJournalMovesNothingOutsideItsFolder() throws IOException {
    Path folder = dir.resolve("screen");
    WritingStep.SIMULATE.prepare(folder);
    Path drafts = Files.createDirectory(folder.resolve(".unfinished"));
    Files.writeString(
        drafts.resolve("journal.json"), "[[\"taken\", \"../pools.csv\"], [\"round-1\", \"x\"]]");
    assertThat(Cli.refused("simulate", folder)).contains("not a file of this folder");
    assertThat(dir.resolve("pools.csv")).exists();
  }

  @ParameterizedTest
  @ValueSource(strings = {"decode DIR --json", "decode DIR", "export DIR --format echo", "--help"})
  void outputThatIsLostIsAnError(String line) throws IOException {
    Path folder = dir.resolve("screen");
    WritingStep.NEXT.prepare(folder);
    Writer full = Writer.nullWriter();
    full.close();
    StringWriter err = new StringWriter();
    String[] arguments =
        Splitter.on(' ')
            .splitToStream(line)
            .map(word -> word.replace("DIR", folder.toString()))
            .toArray(String[]::new);
    assertThat(MainAccess.run(new PrintWriter(full), new PrintWriter(err), arguments)).isEqualTo(2);
    assertThat(err.toString()).contains("output is incomplete");
  }
}
