package org.concgt.oracle.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concgt.model.Result.LOST;
import static org.concgt.model.Result.NEGATIVE;
import static org.concgt.model.Result.POSITIVE;

import com.google.common.collect.ImmutableSetMultimap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Pool;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.concgt.model.Tuning;
import org.concgt.oracle.internal.command.RunJudging.Meaning;
import org.concgt.oracle.internal.process.CommandTemplate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the commands are shell scripts")
class RecordingOracleTest {
  @TempDir Path temp;

  /** A script that runs in the temporary folder, with the pool's items as its arguments. */
  private CommandTemplate script(String text) {
    return new CommandTemplate(
        List.of("sh", "-c", "cd \"$0\"; " + text, temp.toString(), "{item}"), ",");
  }

  private static RunJudging judging(boolean invert, String pattern, Meaning onCrash) {
    return new RunJudging(
        invert,
        Optional.of(Pattern.compile(pattern)),
        Meaning.NEGATIVE,
        onCrash,
        Optional.empty(),
        Meaning.SKIP,
        1,
        1,
        Optional.empty());
  }

  private RunFolder open(
      String name, CommandTemplate command, RunJudging judging, int jobs, String... items) {
    CommandItems listing =
        new CommandItems(Items.named(List.of(items)), List.of(), ImmutableSetMultimap.of());
    Experiment experiment =
        Experiment.of(Problem.of(listing.items(), Sizes.UNKNOWN), Design.SEQUENTIAL, 1)
            .withTuning(new Tuning(0, false, jobs));
    return RunFolder.open(
        temp.resolve(name),
        experiment,
        new RunSettings(Optional.of(command), false, listing, judging),
        false);
  }

  /** Tests each item alone. */
  private List<Result> test(
      String name, CommandTemplate command, RunJudging judging, int jobs, String... items) {
    try (RunFolder folder = open(name, command, judging, jobs, items);
        RecordingOracle oracle =
            new RecordingOracle(
                folder, (names, file) -> Person.Answer.QUIT, Budget.unlimited(), run -> {})) {
      Round round =
          new Round(
              1,
              IntStream.range(0, items.length)
                  .mapToObj(item -> new Pool("P" + item, Role.SEARCH, ItemSet.of(item)))
                  .toList());
      folder.plan(round);
      return oracle.test(round);
    }
  }

  @Test
  void namesStayTextInEveryPlace() {
    List<String> names = List.of("a b", "$1 {} \\", "{item}");
    Path file = temp.resolve("pool");
    assertThat(
            new CommandTemplate(List.of("x", "@{}", "-p={item}", "{items}", "${item}"), ":")
                .expand(names, file))
        .containsExactly(
            "x",
            "@" + file,
            "-p=a b",
            "-p=$1 {} \\",
            "-p={item}",
            "a b:$1 {} \\:{item}",
            "${item}");
  }

  @Test
  void refusesACommandThatCannotSeeItsPool() {
    assertThatThrownBy(() -> new CommandTemplate(List.of("make", "test"), ",").requirePlace())
        .hasMessageContaining("{}");
    assertThatThrownBy(
            () ->
                test(
                    "a",
                    new CommandTemplate(List.of("x", "{items}"), ","),
                    RunJudging.DEFAULT,
                    1,
                    "a,b"))
        .hasMessageContaining("`separator`");
    assertThatThrownBy(
            () ->
                test(
                    "b",
                    new CommandTemplate(List.of("./absent", "{}"), ","),
                    RunJudging.DEFAULT,
                    1,
                    "a"))
        .hasMessageContaining("Cannot start ./absent");
  }

  @Test
  void itemsInEveryPoolKeepTheirPlace() {
    CommandItems listing =
        new CommandItems(
            Items.named(List.of("a", "b", "c", "d")), List.of("c", "z"), ImmutableSetMultimap.of());
    assertThat(listing.items().names(ItemSet.all(3))).containsExactly("a", "b", "d");
    assertThat(listing.of(ItemSet.of(0, 2))).containsExactly("z", "a", "c", "d");
  }

  @Test
  void exitCodesFollowGitBisect() {
    CommandTemplate exit = script("echo code $1; exit $1");
    String[] codes = {"0", "1", "124", "125", "126", "255"};
    assertThat(test("a", exit, judging(false, "", Meaning.POSITIVE), 1, codes))
        .containsExactly(NEGATIVE, POSITIVE, POSITIVE, LOST, POSITIVE, POSITIVE);
    assertThat(test("b", exit, judging(true, "", Meaning.SKIP), 1, codes))
        .containsExactly(POSITIVE, NEGATIVE, NEGATIVE, LOST, LOST, LOST);
    assertThat(test("c", exit, judging(false, "code (0|12.)$", Meaning.POSITIVE), 1, codes))
        .containsExactly(NEGATIVE, NEGATIVE, POSITIVE, LOST, POSITIVE, NEGATIVE);
    assertThat(temp.resolve("c/round-1/output/P2.log")).hasContent("code 124");
  }

  @Test
  void aCrashStopsTheRunAndLosesNothing() {
    CommandTemplate exit = script("echo $1 >> calls; exit $1");
    assertThatThrownBy(() -> test("a", exit, RunJudging.DEFAULT, 1, "1", "139", "0"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("exited with 139", "P1.log", "`onCrash`");
    RunJudging lenient =
        new RunJudging(
            false,
            Optional.empty(),
            Meaning.NEGATIVE,
            Meaning.POSITIVE,
            Optional.empty(),
            Meaning.SKIP,
            1,
            1,
            Optional.empty());
    assertThat(test("a", exit, lenient, 1, "1", "139", "0"))
        .containsExactly(POSITIVE, POSITIVE, NEGATIVE);
    assertThat(temp.resolve("calls")).hasContent("1\n139\n139\n0");
  }

  @Test
  void repeatsUntilTheResultIsSettled() {
    // Item n fails from its n-th run on.
    CommandTemplate flaky = script("echo >> runs$1; test $(wc -l < runs$1) -lt $1");
    RunJudging twoOfFour =
        new RunJudging(
            false,
            Optional.empty(),
            Meaning.NEGATIVE,
            Meaning.STOP,
            Optional.empty(),
            Meaning.SKIP,
            4,
            2,
            Optional.empty());
    assertThat(test("a", flaky, twoOfFour, 1, "1", "3", "4"))
        .containsExactly(POSITIVE, POSITIVE, NEGATIVE);
    assertThat(temp.resolve("runs1")).hasSize(2);
    assertThat(temp.resolve("runs3")).hasSize(4);
    assertThat(temp.resolve("runs4")).hasSize(3);
  }

  @Test
  void jobsRunSideBySide() {
    // Neither end of a named pipe opens without the other.
    CommandTemplate meet =
        script("mkfifo pipe; if [ $1 = a ]; then echo > pipe; else cat pipe; fi");
    RunJudging patient =
        new RunJudging(
            false,
            Optional.empty(),
            Meaning.NEGATIVE,
            Meaning.STOP,
            Optional.of(Duration.ofMinutes(1)),
            Meaning.STOP,
            1,
            1,
            Optional.empty());
    assertThat(test("a", meet, patient, 2, "a", "b")).containsExactly(NEGATIVE, NEGATIVE);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void endsTheWholeTree() throws IOException {
    // A child, one that ignores the request to end, and one whose parent has gone.
    CommandTemplate spawn =
        script(
            """
            sleep 60 & echo $! >> pids
            (sleep 60 & echo $! >> pids)
            trap '' TERM
            sleep 60 & echo $! >> pids
            wait
            """);
    RunJudging hasty =
        new RunJudging(
            false,
            Optional.empty(),
            Meaning.NEGATIVE,
            Meaning.STOP,
            Optional.of(Duration.ofMillis(700)),
            Meaning.POSITIVE,
            1,
            1,
            Optional.empty());
    assertThat(test("a", spawn, hasty, 1, "a")).containsExactly(POSITIVE);
    List<String> states = new ArrayList<>();
    for (String pid : Files.readAllLines(temp.resolve("pids"))) {
      Path status = Path.of("/proc", pid, "status");
      states.add(Files.exists(status) ? Files.readString(status) : "zombie");
    }
    assertThat(states).isNotEmpty().allMatch(state -> state.contains("zombie"));
  }

  @Test
  void refusesASecondRunAndAChangedOne() {
    CommandTemplate command = script("true");
    try (RunFolder first = open("a", command, RunJudging.DEFAULT, 1, "a", "b")) {
      assertThat(first.hasBegun()).isFalse();
      assertThatThrownBy(() -> test("a", command, RunJudging.DEFAULT, 1, "a", "b"))
          .hasMessageContaining("Another program");
    }
    test("a", command, RunJudging.DEFAULT, 1, "a", "b");
    assertThatThrownBy(() -> test("a", script("false"), RunJudging.DEFAULT, 1, "a", "b"))
        .hasMessageContainingAll("another command", "`force`");
    assertThatThrownBy(() -> test("a", command, RunJudging.DEFAULT, 1, "b", "a"))
        .hasMessageContaining("other items");
    assertThatThrownBy(() -> test("a", command, judging(true, "", Meaning.STOP), 1, "a", "b"))
        .hasMessageContaining("no `invert`");
    assertThat(test("a", command, RunJudging.DEFAULT, 2, "a", "b")).containsOnly(NEGATIVE);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void endsWhatACommandLeftRunning() throws IOException {
    assertThat(test("a", script("sleep 60 & echo $! > pid"), RunJudging.DEFAULT, 1, "a"))
        .containsExactly(NEGATIVE);
    Path status = Path.of("/proc", Files.readString(temp.resolve("pid")).strip(), "status");
    assertThat(Files.exists(status) ? Files.readString(status) : "zombie").contains("zombie");
  }

  @Test
  void itemsThatNeedEachOtherAreOneAndFollowWhatTheyNeed() {
    CommandItems listing =
        new CommandItems(
            Items.named(List.of("map", "b", "lone", "a", "lib", "core", "base")),
            List.of("core"),
            ImmutableSetMultimap.<String, List<String>>builder()
                .put("map", List.of("a"))
                .put("a", List.of("b"))
                .put("b", List.of("a"))
                .put("b", List.of("lib"))
                .put("lib", List.of("core"))
                .put("core", List.of("base"))
                .build());
    Items items = listing.items();
    assertThat(items.names(ItemSet.all(items.count())))
        .containsExactly("lone", "lib", "b + a", "map");
    assertThat(listing.of(items.needs().closure(ItemSet.of(3))))
        .containsExactly("map", "b", "a", "lib", "core", "base");
    assertThat(listing.of(ItemSet.EMPTY)).containsExactly("core", "base");
  }

  @Test
  void noItemReachesTheWindowsShellAsACommand() {
    for (String program : List.of("test.bat", "C:\\x\\TEST.CMD. ", "cmd", "C:\\Windows\\cmd.exe")) {
      for (String name : List.of("a&b", "a|b", "%PATH%", "a\"b", "a>b")) {
        for (String place : List.of("{item}", "-x={items}")) {
          assertThatThrownBy(
                  () ->
                      new CommandTemplate(List.of(program, place), ",")
                          .requireSafeOnWindows(List.of("plain", name), temp))
              .hasMessageContainingAll(name, "with {}");
        }
        new CommandTemplate(List.of(program, "{}"), ",").requireSafeOnWindows(List.of(name), temp);
        new CommandTemplate(List.of("test.exe", "{item}"), ",")
            .requireSafeOnWindows(List.of(name), temp);
      }
      assertThatThrownBy(
              () ->
                  new CommandTemplate(List.of(program, "{}"), ",")
                      .requireSafeOnWindows(List.of("a"), temp.resolve("R&D")))
          .hasMessageContaining("another folder");
    }
  }
}
