package org.concgt.cli.internal.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.concgt.cli.Cli;
import org.concgt.internal.table.Numbers;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Instruments' own files, from a folder whose expected.tsv gives flags and values for each. */
@EnabledIfSystemProperty(named = "concgt.exports", matches = ".+")
class RealExportsTest {
  private static final Pattern ARGUMENT = Pattern.compile("'[^']*'|\\S+");

  @TestFactory
  Stream<DynamicTest> givesTheExpectedValues() throws IOException {
    Path folder = Path.of(System.getProperty("concgt.exports"));
    return Files.readAllLines(folder.resolve("expected.tsv")).stream()
        .skip(1)
        .map(Splitter.on('\t')::splitToList)
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row.get(0), () -> check(folder.resolve(row.get(0)), row.get(5), row.get(6))));
  }

  private static void check(Path file, String flags, String expected) {
    // Where no flags are given, the values are those of the first block.
    Stream<String> arguments =
        ARGUMENT
            .matcher(flags.isEmpty() ? "--block 1" : flags)
            .results()
            .map(word -> word.group().replace("'", ""));
    String csv = Cli.ok(Stream.concat(Stream.of("read", file), arguments).toArray()).out();
    Splitter.on(';')
        .withKeyValueSeparator('=')
        .split(expected)
        .forEach(
            (well, value) -> {
              List<String> read =
                  csv.lines()
                      .filter(line -> line.contains("," + well + ","))
                      .map(line -> line.substring(line.lastIndexOf(',') + 1))
                      .toList();
              assertThat(read).as(well).hasSize(1);
              if (Numbers.isNumber(value)) {
                assertThat(Double.parseDouble(read.get(0)))
                    .isCloseTo(Double.parseDouble(value), within(1e-5));
              } else {
                assertThat(read).containsExactly(value);
              }
            });
  }
}
