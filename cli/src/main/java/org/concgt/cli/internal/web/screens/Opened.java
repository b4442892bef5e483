package org.concgt.cli.internal.web.screens;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.concgt.cli.internal.terminal.CommandWording;
import org.concgt.cli.internal.web.server.Fields;
import org.concgt.cli.internal.web.server.Reply;
import org.concgt.cli.internal.web.view.Stage;
import org.concgt.cli.internal.web.workspace.Workspace;
import org.concgt.decoder.internal.intake.results.ResultsStore;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.json.Json;
import org.concgt.internal.text.Prose;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.Items;
import org.concgt.model.Problem;
import org.concgt.model.Round;
import org.concgt.model.Signal;

/**
 * The experiment and the round that a request names, read afresh from the folder.
 *
 * @param name what the address calls the experiment
 */
record Opened(String name, String title, ExperimentFolder folder, int round) {
  static Opened of(Workspace workspace, Fields fields) {
    String name = fields.text("experiment");
    ExperimentFolder folder = ExperimentFolder.open(workspace.experiment(name));
    if (fields.has("checksum") && !fields.text("checksum").equals(folder.checksum())) {
      throw new InputException(
          "The experiment was planned anew after this page was opened; reload the page.");
    }
    int round = fields.integer("round", folder.lastRound());
    if (round < 1 || round > folder.lastRound()) {
      throw new InputException("The experiment has no round %d.", round);
    }
    return new Opened(name, workspace.title(name), folder, round);
  }

  Path path() {
    return folder.path();
  }

  Items items() {
    return folder.experiment().items();
  }

  Round planned() {
    return folder.plannedRound(round);
  }

  ResultsStore store() {
    return new ResultsStore(folder, planned());
  }

  /** The problem on the terms that the last round was decoded with, or else planned for. */
  Problem terms() {
    try {
      return folder.decodedProblem();
    } catch (InputException damagedFindings) {
      return folder.plannedProblem();
    }
  }

  /** Present if those terms take the readings as numbers. */
  Optional<Signal> signal() {
    return terms().screening().signal();
  }

  Opened atRound(int other) {
    return new Opened(name, title, folder, other);
  }

  /** The fields that name the experiment and the round. */
  Fields fields() {
    return Fields.NONE.with("experiment", name).with("round", round);
  }

  String link(String screen) {
    return fields().link(screen);
  }

  String answerLink() {
    return fields().without("round").link("answer");
  }

  /** Whether a simulator has stood in for the lab. The page never reads its hidden sets. */
  boolean isSimulated() {
    return Files.exists(folder.truthFile());
  }

  /** What is sought, in words. A screen may have become one only when it was decoded. */
  String problem() {
    Problem planned = folder.experiment().problem();
    Problem shown =
        Stage.findingsAfter(folder, folder.lastRound())
            .or(() -> Stage.findingsAfter(folder, folder.lastRound() - 1))
            .filter(Findings::isOfAScreen)
            .map(findings -> findings.termsFor(planned))
            .orElse(planned);
    return Prose.printable(CommandWording.problem(shown));
  }

  /** A screen of this experiment, with what the frame around it shows. */
  Reply screen(String template, Map<String, Object> values) {
    Map<String, Object> model = new HashMap<>(values);
    model.put(
        "it",
        Json.object("name", name)
            .with("title", title)
            .with("round", round)
            .with("rounds", folder.lastRound())
            .with("checksum", folder.checksum())
            .with("problem", problem())
            .with("simulated", isSimulated())
            .with("byCommand", folder.isTestedByCommand())
            .with("tested", Files.exists(folder.resultsFile(round))));
    return new Reply.Html(template, model);
  }
}
