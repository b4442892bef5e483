package org.concgt.cli.survival;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.concgt.cli.survival.WritingStep.files;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.concgt.cli.Cli;
import org.concgt.internal.folder.FolderLock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What archives, version control and other systems do to a folder. */
class CopiedFolderTest {
  @TempDir private Path dir;

  private static void setWritable(Path folder, boolean writable) {
    for (Path file : MoreFiles.fileTraverser().breadthFirst(folder)) {
      assertThat(file.toFile().setWritable(writable, writable)).isTrue();
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aReadOnlyFolderIsDecodedAndExported() throws IOException {
    Path folder = dir.resolve("screen");
    WritingStep.DECODE.prepare(folder);
    Path copy = dir.resolve("copy");
    WritingStep.DECODE.prepare(copy);
    Files.delete(folder.resolve(FolderLock.FILE));
    Map<Path, String> before = files(folder);
    setWritable(folder, false);
    try {
      Cli decoded = Cli.ok("decode", folder, folder.resolve("reader.csv"), "--json");
      assertThat(decoded.err()).contains("read-only");
      assertThat(decoded.out())
          .contains("\"sets\"")
          .isEqualTo(Cli.ok("decode", copy, folder.resolve("reader.csv"), "--json").out());
      Cli.ok("export", folder, "--format", "echo", "--output", dir.resolve("echo.csv"));
      for (WritingStep step :
          List.of(
              WritingStep.EXPORT, WritingStep.SIMULATE, WritingStep.PLAN_ANEW, WritingStep.RUN)) {
        assertThat(Cli.refused((Object[]) step.arguments(folder))).contains("read-only");
      }
      assertThat(files(folder)).isEqualTo(before);
    } finally {
      setWritable(folder, true);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r"})
  void otherLineEndsAreNoEdit(String lineEnd) throws IOException {
    Path folder = dir.resolve("screen");
    WritingStep.NEXT.prepare(folder);
    Cli.ok("export", folder, "--format", "hamilton");
    String answer = Cli.ok("decode", folder, "--json").out();
    for (Map.Entry<Path, String> file : files(folder).entrySet()) {
      Files.writeString(file.getKey(), file.getValue().replaceAll("\r?\n", lineEnd), ISO_8859_1);
    }
    Cli.ok("report", folder);
    Cli.ok("export", folder, "--format", "hamilton");
    assertThat(Cli.ok("decode", folder, "--json").out()).isEqualTo(answer);
    assertThat(WritingStep.DECODE.run(folder).exit()).isZero();
    assertThat(Cli.ok("next", folder).out()).contains("Planned round 2");
    assertThat(files(folder).keySet()).noneMatch(file -> file.toString().contains("replaced-"));
  }
}
