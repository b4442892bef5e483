package org.concgt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.concgt.cli.internal.terminal.TerminalWording.WORDS;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.cli.internal.terminal.ExitCode;
import org.concgt.cli.internal.terminal.FindingsText;
import org.concgt.cli.internal.terminal.Terminal;
import org.concgt.files.ExperimentFiles;
import org.concgt.internal.folder.FolderLock;
import org.concgt.internal.output.Disk;
import org.concgt.internal.output.FolderChange;
import org.concgt.internal.text.Prose;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.Status;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "demo",
    header = "Run the whole workflow on an example, and keep its files.",
    description = "It prints each command that it runs, so that you can do the same.")
final class DemoCommand implements Callable<Integer> {
  /** It marks a folder that a demo was cut short in, and in which it may go on. */
  private static final String UNFINISHED = ".unfinished-demo";

  private static final String COMPOUNDS = "compounds.csv";
  private static final String HIDDEN_SETS = "hidden-sets.json";

  @Mixin private Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "A folder for the files. Default: concgt-demo.")
  private @Nullable Path given;

  @Override
  public Integer call() {
    Path path = given != null ? given : freePath();
    return FolderLock.holding(path, () -> show(path));
  }

  private int show(Path path) {
    if (!Files.exists(path.resolve(UNFINISHED))) {
      begin(path);
    }
    Path hidden = path.resolve(HIDDEN_SETS);
    terminal.paragraph(
        "A reaction works only with a catalyst and an activator in the same well. Two of 96"
            + " compounds are catalysts and two are activators, and nobody knows which. Trying"
            + " every pair would take 4,560 wells. A simulator stands in for the lab.");

    if (!ExperimentFiles.exists(path)) {
      heading("Plan the pools from the sample sheet.");
      step(
          "plan",
          path,
          "--items",
          path.resolve(COMPOUNDS),
          "--sizes",
          "2,2",
          "--exact",
          "--controls",
          2,
          "--seed",
          1);
    }
    ExperimentFiles folder = ExperimentFiles.open(path);
    Findings findings = test(path, folder, hidden);
    while (findings.status() != Status.CONFIRMED) {
      heading(
          "Ask for the pools that "
              + (findings.status().isAnswer() ? "confirm the answer." : "come next."));
      step("next", path);
      if (folder.lastRound() == findings.rounds()) {
        throw new IllegalStateException("the example ended as " + findings.status());
      }
      findings = test(path, folder, hidden);
    }

    heading("Write the report.");
    step("report", path);
    try {
      Disk.delete(path.resolve(UNFINISHED));
    } catch (IOException e) {
      throw Disk.unwritable(path, e);
    }
    terminal.blank();
    new FindingsText(findings, folder.experiment().items(), terminal).print();
    terminal.blank();
    terminal.line(
        "Open %s in a browser for the plates and the evidence.", folder.report().orElseThrow());
    return ExitCode.DONE;
  }

  /** Takes the last round from the bench to its findings. */
  private Findings test(Path path, ExperimentFiles folder, Path hidden) {
    int round = folder.lastRound();
    Path readings = path.resolve("reader-" + round + ".csv");
    heading(
        "Round "
            + round
            + ": pipette "
            + Prose.count(folder.rounds().get(round - 1).pools().size(), "pool")
            + " from a printed sheet, read the plate, and decode the reader's file.");
    step("export", path, "--format", "sheet");
    if (round == 1) {
      step("simulate", path, "--readings", readings, "--truth", hidden, "--seed", 1);
    } else {
      step("simulate", path, "--readings", readings);
    }
    step("decode", path, readings);
    Findings findings = folder.findings(round).orElseThrow();
    if (findings.status() != Status.CONFIRMED) {
      terminal.paragraph(
          "Status: " + findings.status() + ". " + WORDS.of(findings.reasonMessage()));
    }
    return findings;
  }

  private void heading(String text) {
    terminal.blank();
    terminal.paragraph(text);
  }

  private static Path freePath() {
    return IntStream.iterate(1, k -> k + 1)
        .mapToObj(k -> Path.of(k == 1 ? "concgt-demo" : "concgt-demo-" + k))
        .filter(Files::notExists)
        .findFirst()
        .orElseThrow();
  }

  private static void begin(Path path) {
    if (Stream.of("experiment.json", "report.html", COMPOUNDS, HIDDEN_SETS)
        .map(path::resolve)
        .anyMatch(Files::exists)) {
      throw new InputException(
          "%s holds files that the demo would overwrite; choose another folder.", path);
    }
    try (FolderChange change = FolderChange.begin(path)) {
      for (String name : List.of(COMPOUNDS, HIDDEN_SETS)) {
        change.write(
            path.resolve(name),
            out ->
                Resources.asCharSource(
                        Resources.getResource(DemoCommand.class, "demo/" + name), UTF_8)
                    .copyTo(out));
      }
      change.write(path.resolve(UNFINISHED), out -> {});
      change.commit();
    }
  }

  /** Shows a command and runs it. Its own output would bury the story. */
  private void step(Object... arguments) {
    terminal.line(
        "  $ concgt %s",
        Stream.of(arguments)
            .map(each -> each instanceof Path path ? Prose.typed(path) : each.toString())
            .collect(joining(" ")));
    StringWriter complaints = new StringWriter();
    int exit =
        Main.run(
            new PrintWriter(Writer.nullWriter()),
            new PrintWriter(complaints),
            Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    if (exit != ExitCode.DONE && exit != ExitCode.NO_ANSWER) {
      terminal.err().print(complaints);
      throw new InputException("The demo stopped at `%s`.", arguments[0]);
    }
  }
}
