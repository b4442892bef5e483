package org.concgt.cli.internal.web.screens;

import java.util.Map;
import org.concgt.cli.internal.web.server.Fields;
import org.concgt.cli.internal.web.server.Reply;
import org.concgt.cli.internal.web.view.PageWording;
import org.concgt.cli.internal.web.view.Stage;
import org.concgt.cli.internal.web.work.FolderJobs.Outcome;
import org.concgt.cli.internal.web.work.FolderJobs.Task;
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
            .with("experiments", workspace.names().stream().map(this::row).toList())
            .with("aside", workspace.namesAside()));
  }

  /** Renames an experiment, puts it aside, or restores it. */
  public Task move(Fields fields) {
    String name = fields.text("experiment");
    boolean restores = fields.text("move").equals("restore");
    return new Task(
        restores ? workspace.root() : workspace.experiment(name),
        "Moving the experiment",
        progress -> {
          if (restores) {
            workspace.restore(name);
          } else if (fields.text("move").equals("aside")) {
            workspace.putAside(name);
          } else {
            workspace.rename(name, fields.text("name").strip());
          }
          return new Outcome("./");
        });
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
          .with("history", StatedScreen.history(opened.folder()))
          .with("stated", opened.fields().without("round").link("stated"))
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
