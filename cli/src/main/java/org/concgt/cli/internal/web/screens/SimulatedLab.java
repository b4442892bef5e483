package org.concgt.cli.internal.web.screens;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.concgt.cli.internal.statement.ProblemStatement;
import org.concgt.cli.internal.web.server.Fields;
import org.concgt.cli.internal.web.work.FolderJobs.Outcome;
import org.concgt.cli.internal.web.work.FolderJobs.Task;
import org.concgt.cli.internal.web.workspace.Uploads;
import org.concgt.cli.internal.web.workspace.Workspace;
import org.concgt.encoder.FolderEncoder;
import org.concgt.lab.TableOptions;
import org.concgt.model.InputException;
import org.concgt.model.Items;
import org.concgt.model.Plate;
import org.concgt.model.Plating;
import org.concgt.model.Signal;
import org.concgt.oracle.FolderSimulator;
import org.concgt.oracle.SimulatedAssay;
import org.concgt.oracle.Simulation;
import org.concgt.oracle.SimulationOptions;

/** An example on the compounds of {@code concgt demo}, and the simulator as its plate reader. */
public record SimulatedLab(Workspace workspace, Uploads uploads) {
  private static final long SEED = 4;
  private static final int CONTROLS = 2;

  /**
   * Hits of 15 to 40 over a baseline of 100, and no stray well, so that three rounds are enough.
   */
  private static final SimulatedAssay ASSAY = new SimulatedAssay(100, 15, 40, 1, 0.1, 0, 0, 0, 0);

  /** A pair, and two compounds that each work alone. */
  private static final String TRUTH =
      """
      {"causes": [[["compound-17"], ["compound-58"]], [["compound-23", "compound-81"]]]}
      """;

  /** Plans the example in a new folder, and hides its hits there. */
  public Task example() {
    String name = workspace.freeName("example");
    Path folder = workspace.folderFor(name);
    return new Task(
        folder,
        "Planning the example",
        progress -> {
          ProblemStatement statement = new ProblemStatement();
          statement.signal = Signal.HIGH;
          statement.plating = new Plating(Plate.WELLS_96, CONTROLS);

          Items items = FolderEncoder.readItems(resource("compounds.csv"), TableOptions.DEFAULT);
          FolderEncoder.plan(folder, statement.encoder(statement.experiment(items, SEED)), false);
          FolderSimulator.simulate(
              folder,
              SimulationOptions.DEFAULT
                  .withTruthFile(
                      uploads.file(
                          uploads.keep(
                              "truth.json", new ByteArrayInputStream(TRUTH.getBytes(UTF_8)))))
                  .withSeed(SEED)
                  .withAssay(usual -> ASSAY)
                  .withReadingsFile(readerFile(folder, 1)));
          return new Outcome(
              Fields.NONE.with("experiment", name).with("round", 1).link("pipette"),
              List.of(
                  "In this example, a few of 96 compounds raise a plate reader’s signal, alone or"
                      + " only as a pair. Nobody knows which, or how strongly. Trying every pair"
                      + " would take 4,560 wells.",
                  "There is nothing for you to pipette: look around, then go on to the results."));
        });
  }

  /** Reads the last round's plate, and hands the reader's file to the results screen. */
  public Task read(Fields fields) {
    Opened opened = Opened.of(workspace, fields);
    if (!opened.isSimulated() || opened.round() != opened.folder().lastRound()) {
      throw new InputException(
          "The simulator reads only the last round of an experiment that it has tested before.");
    }
    return new Task(
        opened.path(),
        "Reading the plate",
        progress -> {
          Simulation simulation =
              FolderSimulator.simulate(
                  opened.path(),
                  SimulationOptions.DEFAULT.withReadingsFile(
                      readerFile(opened.path(), opened.round())));
          try (InputStream in = Files.newInputStream(simulation.file())) {
            Fields next =
                opened
                    .fields()
                    .with(
                        "file", uploads.keep(String.valueOf(simulation.file().getFileName()), in));
            return new Outcome(
                simulation
                    .threshold()
                    .map(threshold -> ReadingForm.with(next, threshold))
                    .orElse(next)
                    .link("results"));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private static Path readerFile(Path folder, int round) {
    return folder.resolve("reader-" + round + ".csv");
  }

  private Path resource(String name) {
    try (InputStream in =
        Resources.getResource(SimulatedLab.class, "/org/concgt/cli/demo/" + name).openStream()) {
      return uploads.file(uploads.keep(name, in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
