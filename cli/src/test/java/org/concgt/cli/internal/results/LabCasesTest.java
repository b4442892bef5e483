package org.concgt.cli.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.concgt.cli.Cli;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.model.Items;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Small files that are easy to misread. Their cases.tsv gives the commands, the right result, and
 * the mistake that each guards against.
 */
class LabCasesTest {
  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> givesTheRightResults() throws IOException {
    Path cases = Path.of("src", "test", "resources", "lab-cases");
    return Files.readAllLines(cases.resolve("cases.tsv")).stream()
        .skip(1)
        .map(Splitter.on('\t')::splitToList)
        .map(
            row -> DynamicTest.dynamicTest(row.get(0), () -> check(cases, row.get(0), row.get(1))));
  }

  private void check(Path cases, String commands, String right) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "case").resolve("e");
    Cli last = null;
    for (String command : Splitter.on(" && ").split(commands)) {
      List<Object> words =
          Splitter.on(' ')
              .splitToStream(command)
              .<Object>map(
                  word ->
                      word.equals("e")
                          ? folder
                          : Files.exists(cases.resolve(word)) ? cases.resolve(word) : word)
              .collect(Collectors.toCollection(ArrayList::new));
      last = Cli.run(words.toArray());
      Matcher listed = Pattern.compile("\n  ([0-9]+)\\. ").matcher(last.err());
      if (right.startsWith("wells") && listed.find()) {
        words.addAll(List.of("--block", listed.group(1)));
        last = Cli.run(words.toArray());
      }
    }
    if (last.exit() == 2) {
      assertThat(right).as(last.err()).endsWith("refusal");
      return;
    }
    List<String> parts = Splitter.on(' ').limit(2).splitToList(right.replace(" or refusal", ""));
    String expected = parts.get(parts.size() - 1);
    switch (parts.get(0)) {
      case "sets" ->
          assertThat(Cli.ok("decode", folder, "--json").out().replaceAll("\\s", ""))
              .contains("\"sets\":[[\"" + expected.replace(" ", "") + "\"]]");
      case "wells" ->
          assertThat(last.out())
              .contains(
                  Splitter.on(';')
                      .splitToStream(expected)
                      .map(well -> "," + well.replace('=', ',') + "\n")
                      .toList());
      case "items" -> {
        List<String> countAndName = Splitter.on(' ').splitToList(expected);
        assertThat(items(folder).count()).isEqualTo(Integer.parseInt(countAndName.get(0)));
        assertThat(items(folder).indexOf(countAndName.get(1))).isPresent();
      }
      case "pools" ->
          assertThat(ExperimentFolder.open(folder).rounds().get(0).pools())
              .hasSize(Integer.parseInt(expected));
      case "source" -> {
        List<String> itemAndWell = Splitter.on(' ').splitToList(expected);
        assertThat(
                items(folder)
                    .sources()
                    .get(items(folder).indexOf(itemAndWell.get(0)).orElseThrow())
                    .well())
            .hasToString(itemAndWell.get(1));
      }
      case "item" -> assertThat(items(folder).indexOf(expected)).isPresent();
      case "positives" -> assertThat(last.prose()).contains(": " + expected + " positive");
      default -> throw new AssertionError("not refused: " + last);
    }
  }

  private static Items items(Path folder) {
    return ExperimentFolder.open(folder).experiment().items();
  }
}
