package org.concgt.cli.internal.launch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.concgt.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Accented paths under LC_ALL=C. A script holds them, since this JVM's locale may be C too. */
@EnabledOnOs(OS.LINUX)
class Utf8RestartTest {
  @TempDir private Path dir;

  private String shell(String commands) throws IOException, InterruptedException {
    Path script =
        Files.writeString(
            dir.resolve(".script"),
            "export LC_ALL=C\nconcgt() { \"$JAVA\" -XX:TieredStopAtLevel=1 "
                + Main.class.getName()
                + " \"$@\"; }\n"
                + commands);
    ProcessBuilder builder =
        new ProcessBuilder("sh", script.toString())
            .directory(dir.toFile())
            .redirectErrorStream(true);
    builder.environment().put("JAVA", System.getProperty("java.home") + "/bin/java");
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  @Test
  void accentsInArgumentsAndInTheWorkingFolderAreKept() throws Exception {
    assertThat(
            shell(
                """
                concgt run "l'dépôt %s" --items 2 --sizes 1 --invert -- sh -c 'echo "$0$LC_ALL" >seen; grep -q 2 "$1"' "" {}
                cat seen; rm seen
                (cd "l'dépôt %s" && concgt export . --format matrix --round 9); echo "exit $?"
                echo "holds" */
                """))
        .contains("\nC\n", "has no round 9", "exit 2\nholds l'dépôt %s/\n");
  }

  @Test
  void aGarbledPathMakesNoFolder() throws Exception {
    assertThat(
            shell(
                """
                CONCGT_LC_ALL=C concgt plan dépôt --items 4 --sizes 1; echo "exit $?" *
                """))
        .contains("set LC_ALL to a UTF-8 locale", "exit 2 *");
  }
}
