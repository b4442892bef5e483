package org.concgt.cli.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compares this build with the listings of every release. When it fails, mend the build: a
 * release's listing is never edited.
 *
 * <p>At a release, run this from the project's root with the release's version, and commit the new
 * folder under {@code cli/src/test/resources/releases}. It overwrites nothing, and writes no
 * listing that breaks an earlier one.
 *
 * <pre>
 * mvn test -pl cli -am -Dtest=CompatibilityTest -Dsurefire.failIfNoSpecifiedTests=false \
 *     -Dconcgt.release=0.3.0
 * </pre>
 *
 * <p>A JSON field is listed only if a command in {@link CommandOutputs} writes it, so add commands
 * for the release's new fields first.
 */
class CompatibilityTest {
  /** Maven runs the tests in the module's folder. */
  private static final Path RELEASES = Path.of("src", "test", "resources", "releases");

  @TempDir Path temp;

  @Test
  void keepsThePublicClassesAndMembers() throws IOException {
    check("java.txt", JavaApi.list(), "Keep the old form beside the new one.");
  }

  @Test
  void keepsTheCommandsAndFlags() throws IOException {
    check(
        "commands.txt",
        CommandSyntax.list(new Workspace(temp)),
        "Keep the old name beside the new one, and give a new flag a default.");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "`run` is given grep as its command")
  void keepsTheJsonFieldsAndExitCodes() throws IOException {
    check(
        "outputs.txt",
        CommandOutputs.list(new Workspace(temp)),
        "Restore it; or, if it is still there for other input, add that input to CommandOutputs.");
  }

  @Test
  void noPublicSignatureMentionsAnInternalType() throws IOException {
    assertThat(JavaApi.internalTypesIn(JavaApi.list())).isEmpty();
  }

  private static void check(String file, Listing present, String cure) throws IOException {
    String newRelease = System.getProperty("concgt.release", "");
    List<Path> releases;
    try (Stream<Path> folders = Files.list(RELEASES)) {
      releases =
          folders
              .filter(folder -> Files.isDirectory(folder) && !folder.endsWith(newRelease))
              .sorted()
              .toList();
    }
    assertThat(releases).as("the earlier releases in %s", RELEASES).isNotEmpty();
    List<String> breaks = new ArrayList<>();
    for (Path release : releases) {
      for (String change : present.breaksSince(Listing.read(release.resolve(file)))) {
        breaks.add("  " + release.getFileName() + "  " + change);
      }
    }
    assertThat(breaks)
        .withFailMessage(
            "This build breaks programs written against a release:%n%s%n%s",
            String.join("\n", breaks), cure)
        .isEmpty();
    if (!newRelease.isEmpty()) {
      present.write(RELEASES.resolve(newRelease).resolve(file));
    }
  }
}
