package org.concgt.cli.internal.web.screens;

import java.util.Map;
import org.concgt.cli.internal.terminal.CommandWording;
import org.concgt.cli.internal.web.server.Fields;
import org.concgt.cli.internal.web.server.Reply;
import org.concgt.cli.internal.web.view.PageWording;
import org.concgt.cli.internal.web.view.Stage;
import org.concgt.cli.internal.web.workspace.Workspace;
import org.concgt.internal.json.Json;
import org.concgt.internal.text.Prose;
import org.concgt.model.InputException;

/** The experiments, each with its state and its next step. */
public final class StartScreen {
  private final Workspace workspace;
  private final PageWording words;

  public StartScreen(Workspace workspace, PageWording words) {
    this.workspace = workspace;
    this.words = words;
  }

  public Reply show() {
    return new Reply.Html(
        200,
        "start",
        Json.object(
            "root",
            Prose.printable(workspace.root().toString()),
            "experiments",
            workspace.names().stream().map(this::row).toList()));
  }

  private Map<String, Object> row(String name) {
    try {
      Opened opened = Opened.of(workspace, Fields.NONE.with("experiment", name));
      Stage stage = Stage.of(opened.folder());
      return Json.object(
          "title",
          opened.title(),
          "problem",
          Prose.printable(CommandWording.problem(opened.folder().experiment().problem())),
          "badge",
          stage.badge(),
          "tone",
          stage.tone(),
          "step",
          stage.nextStep(),
          "simulated",
          opened.isSimulated(),
          "link",
          stage.screen().equals("answer") ? opened.answerLink() : opened.link(stage.screen()));
    } catch (InputException e) {
      return Json.object(
          "title",
          workspace.title(name),
          "problem",
          words.of(e.message()),
          "badge",
          "unreadable",
          "tone",
          "open");
    }
  }
}
