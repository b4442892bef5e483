package org.concgt.cli.survival;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.concgt.cli.survival.WritingStep.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.concgt.cli.Cli;
import org.concgt.cli.Main;
import org.concgt.files.ExperimentFiles;
import org.concgt.internal.folder.FolderLock;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Commands on one folder at the same time, in threads as the web page has them, and in processes.
 */
class TwoAtOnceTest {
  private final ExecutorService threads = Executors.newCachedThreadPool();

  @TempDir private Path dir;

  @AfterEach
  void endThreads() {
    threads.shutdownNow();
  }

  @Test
  void nothingWritesWhileAnotherHasTheLock() throws Exception {
    List<FolderLock> locks = new ArrayList<>();
    for (WritingStep step : WritingStep.values()) {
      step.prepare(dir.resolve(step.name()));
    }
    Map<Path, String> before = files(dir);
    try {
      List<Future<Cli>> tries = new ArrayList<>();
      for (WritingStep step : WritingStep.values()) {
        locks.add(FolderLock.take(dir.resolve(step.name())));
        tries.add(threads.submit(() -> step.run(dir.resolve(step.name()))));
      }
      for (Future<Cli> each : tries) {
        assertThat(each.get().exit()).as(each.get().toString()).isEqualTo(2);
        assertThat(each.get().err()).contains("is at work in");
      }
      // The threads that were turned away must not have dropped the system's lock.
      List<String> line =
          new ArrayList<>(
              List.of(
                  System.getProperty("java.home") + "/bin/java",
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  System.getProperty("java.class.path"),
                  Main.class.getName()));
      line.addAll(List.of(WritingStep.NEXT.arguments(dir.resolve("NEXT"))));
      Process other = new ProcessBuilder(line).redirectErrorStream(true).start();
      assertThat(new String(other.getInputStream().readAllBytes(), UTF_8))
          .contains("is at work in");
      assertThat(other.waitFor()).isEqualTo(2);
    } finally {
      locks.forEach(FolderLock::close);
    }
    assertThat(files(dir)).isEqualTo(before);
  }

  @ParameterizedTest
  @EnumSource(names = {"PLAN", "IMPORT", "NEXT"})
  void oneOfTwoWins(WritingStep step) throws Exception {
    Path alone = dir.resolve("alone");
    step.prepare(alone);
    step.run(alone);
    Path folder = dir.resolve("both");
    step.prepare(folder);
    CyclicBarrier start = new CyclicBarrier(2);
    Callable<Cli> command =
        () -> {
          start.await();
          return step.run(folder);
        };
    List<Integer> exits = new ArrayList<>();
    for (Future<Cli> each : threads.invokeAll(List.of(command, command))) {
      assertThat(each.get().err()).doesNotContain("Exception");
      exits.add(each.get().exit());
    }
    assertThat(exits).containsExactlyInAnyOrder(0, 2);
    assertThat(files(folder).keySet())
        .map(folder::relativize)
        .isEqualTo(files(alone).keySet().stream().map(alone::relativize).toList());
    assertThat(ExperimentFiles.open(folder).rounds())
        .isEqualTo(ExperimentFiles.open(alone).rounds());
  }
}
