package org.concgt.cli.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.concgt.cli.MainAccess;

/**
 * Lists JSON fields and exit codes, by running commands that between them fill every field and
 * reach every status. Where they can, they use fixed pools and results, which no new design
 * changes.
 */
final class CommandOutputs {
  private final Workspace workspace;
  private final Listing listing = new Listing();

  private CommandOutputs(Workspace workspace) {
    this.workspace = workspace;
  }

  static Listing list(Workspace workspace) throws IOException {
    CommandOutputs outputs = new CommandOutputs(workspace);
    outputs.refuseBadInput();
    outputs.decodeFixedResults();
    outputs.decodeReadings();
    outputs.planWithEveryOption();
    outputs.followDesigns();
    outputs.runAProgram();
    outputs.printJson("evaluate --items 16 --sizes 1,1 --trials 2 --threads 1 --seed 1 --json");
    outputs.printJson("bench --items 16 --sizes 1,1 --seconds 0.1 --seed 1 --json");
    outputs.addFiles();
    return outputs.listing;
  }

  private void refuseBadInput() {
    for (String command : MainAccess.commands().subcommands().keySet()) {
      addExitCode(command + " --help", "for --help");
      addExitCode(command + " --no-such-flag", "for an unknown flag");
    }
    for (String command : List.of("simulate", "decode", "next", "report", "read")) {
      addExitCode(command + " @missing", "for a missing path");
    }
  }

  private void decodeFixedResults() throws IOException {
    // Item d is only ever tested together with e, and the last pool is empty.
    write(
        "pools.csv",
        """
        pool,a,b,c,d,e
        p1,1,0,0,0,0
        p2,1,1,0,0,0
        p3,1,0,1,0,0
        p4,1,0,0,1,1
        p5,0,1,1,0,0
        p6,0,1,1,1,1
        p7,0,0,0,0,0
        """);
    decode("unique", "", "- + - - + +");
    decode("none", "", "- - - - - -");
    decode("ambiguous", "", "- - - + - +");
    decode("inconsistent", "", "+ - + + - failed");
    decode("noisy", " --false-positive 0.01 --false-negative 0.05", "+ - + + - failed");
    workspace.succeed("next @unique");
    write("truth.json", "{\"sets\": [[\"b\"]]}");
    workspace.succeed("simulate @unique --truth @truth.json --seed 1");
    printJson("decode @unique --json");
    workspace.succeed("report @unique");
  }

  private void decode(String folder, String flags, String results) throws IOException {
    importPools(folder, "");
    StringBuilder table = new StringBuilder("pool,result\n");
    int pool = 1;
    for (String result : Splitter.on(' ').split(results)) {
      table.append("p").append(pool++).append(',').append(result).append('\n');
    }
    write(folder + ".csv", table.toString());
    printJson("decode @%s @%s.csv --json".formatted(folder, folder) + flags);
  }

  private void importPools(String folder, String flags) {
    workspace.succeed(
        "import @"
            + folder
            + " --pools @pools.csv --rows pools --sizes 1 --exact --seed 1"
            + flags);
  }

  /** One reading lies near the threshold, and one positive control fails. */
  private void decodeReadings() throws IOException {
    importPools("readings", " --controls 1");
    write(
        "readings.csv",
        """
        well,value
        A1,1.5
        B1,1.4
        C1,1.6
        D1,0.51
        E1,0.1
        F1,0.1
        G12,0.1
        H12,0.1
        """);
    printJson("decode @readings @readings.csv --positive-above 0.5 --json");
  }

  private void planWithEveryOption() throws IOException {
    write("sheet.csv", "name,plate,well\na,P,A1\nb,P,A2\nc,P,A3\nd,P,A4\ne,P,A5\nf,P,A6\n");
    workspace.succeed(
        "plan @options --items @sheet.csv --sizes 1 --pools 6 --max-pool-size 4"
            + " --max-pools-per-item 4 --seed 1");
  }

  /** Reaches each kind of lead in findings.json, and each form of a pool in plan.json. */
  private void followDesigns() throws IOException {
    follow("sampling", "--items 32 --sizes 1,1 --exact --design sampling-3", 2);
    follow("sequential", "--items 8 --rounds any", 20);
    // The halves are too large to list by name, and only one holds most of the items.
    workspace.succeed("plan @large --items 4003 --sizes 1,1 --exact --design halving --seed 1");
  }

  private void follow(String folder, String problem, int mostRounds) throws IOException {
    workspace.succeed("plan @%s %s --seed 1".formatted(folder, problem));
    for (int round = 1; ; round++) {
      workspace.succeed("simulate @" + folder + " --truth-sizes 1,1 --seed 1");
      if (printJson("decode @" + folder + " --json") == 0 || round == mostRounds) {
        return;
      }
      workspace.succeed("next @" + folder);
    }
  }

  private void runAProgram() throws IOException {
    write("items.txt", "a\nb\nc\nd\n");
    printJson(
        "run @run --items @items.txt --sizes 1 --seed 1 --always z --invert --pattern c --timeout"
            + " 600 --on-timeout negative --json -- grep -x c {}");
  }

  /** Runs a command with {@code --json}, lists what it prints, and returns its exit code. */
  private int printJson(String line) throws IOException {
    Workspace.Outcome outcome = workspace.run(line);
    assertThat(outcome.out()).as("the output of `%s`: %s", line, outcome.err()).startsWith("{");
    JsonFields.add(listing, command(line) + " --json", outcome.out());
    Object status = JSON.std.mapFrom(outcome.out()).get("status");
    listing.offer(
        command(line),
        "exits with " + outcome.exit() + " when " + (status == null ? "done" : status));
    return outcome.exit();
  }

  private void addExitCode(String line, String occasion) {
    listing.offer(command(line), "exits with " + workspace.run(line).exit() + " " + occasion);
  }

  private static String command(String line) {
    return "concgt " + line.substring(0, line.indexOf(' '));
  }

  /** Lists the JSON files of every experiment folder, under their places in it. */
  private void addFiles() throws IOException {
    try (Stream<Path> files = Files.walk(workspace.folder())) {
      for (Path file : files.filter(each -> each.toString().endsWith(".json")).toList()) {
        Path path = workspace.folder().relativize(file);
        if (path.getNameCount() > 1) {
          String place =
              path.subpath(1, path.getNameCount())
                  .toString()
                  .replaceFirst("round-\\d+", "round-K")
                  .replaceFirst("output/.*", "output/POOL.json");
          JsonFields.add(listing, place, Files.readString(file));
        }
      }
    }
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(workspace.folder().resolve(name), text);
  }
}
