package org.concgt.cli.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.concgt.cli.Cli;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** A person as the test. */
@Isolated("it replaces standard input")
class AskTest {
  @TempDir Path temp;

  private final InputStream realInput = System.in;
  private final List<List<String>> asked = new ArrayList<>();

  @AfterEach
  void restoreInput() {
    System.setIn(realInput);
  }

  /**
   * Answers as if 3 with 9 failed, but at the questions with these numbers. "wrong" is the other
   * answer.
   */
  private Cli ask(Map<Integer, String> otherwise, String... more) {
    System.setIn(
        new InputStream() {
          @Override
          public int read() {
            throw new UnsupportedOperationException();
          }

          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            List<String> pool = Files.readAllLines(temp.resolve("run/pool.txt"));
            asked.add(pool);
            String reply = otherwise.getOrDefault(asked.size(), "right");
            boolean fails = pool.containsAll(List.of("3", "9"));
            byte[] line =
                ((reply.equals("right") || reply.equals("wrong")
                            ? fails == reply.equals("right") ? "y" : "N "
                            : reply)
                        + "\n")
                    .getBytes(StandardCharsets.UTF_8);
            System.arraycopy(line, 0, buffer, offset, line.length);
            return line.length;
          }
        });
    return Cli.run(
        Stream.concat(
                Stream.of("run", temp.resolve("run"), "--items", "12", "--seed", "1", "--ask"),
                Stream.of(more))
            .toArray());
  }

  @Test
  void saysWhatToSwitchAndResumes() {
    Cli stopped = ask(Map.of(3, "maybe", 6, "q"));
    assertThat(stopped.exit()).isEqualTo(3);
    assertThat(stopped.err())
        .containsSubsequence(
            "Question 1, with about",
            "Switch everything on.",
            "pool.txt",
            "Switch everything off.",
            "Switch on: 1, 2, 3",
            "Type y or n",
            "Question 4");
    assertThat(stopped.prose()).contains("incomplete", "To resume", "smallest positive pool");

    Cli resumed = ask(Map.of(8, "s"));
    assertThat(asked.get(6)).isEqualTo(asked.get(5));
    assertThat(resumed.err())
        .containsSubsequence("Question 5", "Have ", "Switch off: ")
        .doesNotContain("Question 4");
    assertThat(resumed.out()).contains("confirmed", "Set 1: 3", "Set 2: 9");
    assertThat(Cli.refused("run", temp.resolve("run"), "--items", "12", "--", "x", "{}"))
        .contains("with --ask");
  }

  @Test
  void undoTakesBackAnswersAsFarAsTheFirst() {
    Cli result =
        ask(Map.of(1, "u", 4, "wrong", 6, "u", 7, "u", 8, "u", 9, "u", 13, "wrong", 14, "u"));
    assertThat(result.err())
        .containsSubsequence("no answer to take back", "taken back")
        .doesNotContain("flaky");
    assertThat(asked.get(6)).isEqualTo(asked.get(4));
    assertThat(asked.get(9)).hasSize(12);
    assertThat(asked.get(14)).isEqualTo(asked.get(12));
    assertThat(result.out()).contains("confirmed", "Set 1: 3", "Set 2: 9");
    assertThat(Cli.ok("decode", temp.resolve("run")).out()).contains("confirmed");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aCommandSetsEachPoolUp() {
    assertThat(ask(Map.of(), "--", "false").err()).contains("sets up all-items exited with 1");
    assertThat(ask(Map.of(4, "q"), "--", "cp", "{}", temp + "/mods").out())
        .contains("To set it up again");
    assertThat(temp.resolve("mods")).hasContent(String.join("\n", asked.get(3)));
  }
}
