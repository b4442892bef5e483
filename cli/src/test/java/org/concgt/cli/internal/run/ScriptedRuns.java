package org.concgt.cli.internal.run;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.concgt.cli.Cli;
import org.concgt.internal.json.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Runs searches among the items f1 to f8, with a shell script as the test. */
abstract class ScriptedRuns {
  /** A script's start: `has` says whether the pool holds any of its arguments. */
  private static final String HAS =
      """
      cd "$0"; pool=$1
      has() {
        while read -r item; do
          for wanted; do [ "$item" = "$wanted" ] && return 0; done
        done < "$pool"
        return 1
      }
      """;

  static final String FAILS = "! { has f2 f7 && has f4; }";

  @TempDir Path temp;

  @BeforeEach
  void listItems() throws IOException {
    Files.writeString(
        temp.resolve("items.txt"),
        IntStream.rangeClosed(1, 8).mapToObj(k -> "f" + k + "\n").collect(joining()));
  }

  Object[] line(String options, String script) {
    List<Object> line =
        new ArrayList<>(List.of("run", temp.resolve("run"), "--items", temp.resolve("items.txt")));
    line.addAll(Splitter.on(' ').omitEmptyStrings().splitToList(options));
    line.addAll(List.of("--", "sh", "-c", HAS + script, temp, "{}"));
    return line.toArray();
  }

  Json json(int exit, String options, String script) throws IOException {
    Cli result = Cli.run(line("--json --seed 1 " + options, script));
    assertThat(result.exit()).as(result.toString()).isEqualTo(exit);
    return Json.read(Files.writeString(temp.resolve("out.json"), result.out()), "mend the test");
  }

  static List<List<String>> sets(Json findings) {
    return findings.get("sets").list(set -> set.list(Json::text));
  }
}
