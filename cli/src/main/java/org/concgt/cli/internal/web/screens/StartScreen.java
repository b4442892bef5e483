package org.concgt.cli.internal.web.screens;

import java.util.Map;
import org.concgt.cli.internal.web.server.Fields;
import org.concgt.cli.internal.web.server.Reply;
import org.concgt.cli.internal.web.view.PageWording;
import org.concgt.cli.internal.web.view.Stage;
import org.concgt.cli.internal.web.workspace.Workspace;
import org.concgt.internal.json.Json;
import org.concgt.internal.text.Prose;
import org.concgt.model.InputException;

/** The experiments, each with its state and its next step. */
public record StartScreen(Workspace workspace, PageWording words) {

  public Reply show() {
    return new Reply.Html(
        "start",
        Json.object("root", Prose.printable(workspace.root().toString()))
            .with("experiments", workspace.names().stream().map(this::row).toList()));
  }

  private Map<String, Object> row(String name) {
    try {
      Opened opened = Opened.of(workspace, Fields.NONE.with("experiment", name));
      Stage stage = Stage.of(opened.folder());
      return Json.object("title", opened.title())
          .with("problem", opened.problem())
          .with("badge", stage.badge())
          .with("tone", stage.tone())
          .with("step", stage.nextStep())
          .with("simulated", opened.isSimulated())
          .with(
              "link",
              stage.screen().equals("answer") ? opened.answerLink() : opened.link(stage.screen()));
    } catch (InputException e) {
      return Json.object("title", workspace.title(name))
          .with("problem", words.of(e.message()))
          .with("badge", "unreadable")
          .with("tone", "open");
    }
  }
}
