package org.concgt.cli.internal.web.screens;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Lists;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.concgt.cli.internal.statement.StatedItems;
import org.concgt.cli.internal.web.server.Fields;
import org.concgt.cli.internal.web.server.Reply;
import org.concgt.cli.internal.web.work.FolderJobs.Outcome;
import org.concgt.cli.internal.web.work.FolderJobs.Task;
import org.concgt.cli.internal.web.workspace.Uploads;
import org.concgt.cli.internal.web.workspace.Workspace;
import org.concgt.encoder.internal.items.ItemsFile;
import org.concgt.files.Amendments;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.json.Json;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.table.Texts;
import org.concgt.internal.text.Prose;
import org.concgt.lab.TableOptions;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;

/** Changes an experiment that is under way, and lists the changes so far. */
public record AmendScreen(Workspace workspace, Uploads uploads) {
  /** More names than this would make the browser's list of suggestions slow. */
  private static final int MOST_SUGGESTED = 2000;

  public Reply show(Fields fields) {
    Opened opened = Opened.of(workspace, fields.without("round"));
    ExperimentFolder folder = opened.folder();
    Items items = opened.items();
    return opened.screen(
        "amend",
        Json.object(
                "amendments",
                Lists.transform(
                    folder.amendments(),
                    each ->
                        Json.object("date", each.date())
                            .with("description", Prose.printable(each.description()))))
            .with(
                "names",
                items.count() > MOST_SUGGESTED
                    ? List.of()
                    : items.names(ItemSet.all(items.count()).minus(items.withdrawn())))
            .with("testedRound", Files.exists(folder.resultsFile(1)) ? folder.lastTestedRound() : 0)
            .with("numbers", opened.signal().isPresent()));
  }

  /** Makes the change of the button that was pressed. */
  public Task apply(Fields fields) {
    Opened opened = Opened.of(workspace, fields);
    Remarks notes = new Remarks();
    Amendments none = Amendments.NONE;
    Amendments amendments =
        switch (fields.text("change")) {
          case "withdraw" ->
              none.withdrawing(List.of(required(fields, "withdraw", "Give the item’s name.")));
          case "add" -> none.adding(newItems(fields, notes));
          case "made" -> none.withPoolsMade(fileOrText(fields, "made", "pool,item\n"));
          case "lose" ->
              none.losing(required(fields, "lose", "Give a well, such as B3, or a pool’s name."));
          case "correct" ->
              none.correcting(
                  required(fields, "correct", "Give a well, such as B3, or a pool’s name."),
                  required(fields, "result", "Give the right result."));
          case "discard-round" -> none.discardingRound();
          default -> none;
        };
    return new Task(
        opened.path(),
        "Changing the experiment",
        progress -> {
          if (ExperimentFolder.open(opened.path()).lastRound() != opened.round()) {
            throw new InputException(
                "The experiment has other rounds than when this page was opened; reload the page.");
          }
          Outcome outcome = Decodings.amending(opened, amendments, progress);
          return new Outcome(outcome.link(), Remarks.copyOf(outcome.notes(), notes));
        });
  }

  private Items newItems(Fields fields, Remarks notes) {
    String typed = fields.text("add-text").strip();
    try {
      return !fields.has("add") && typed.matches("[0-9]+")
          ? StatedItems.read(typed, TableOptions.DEFAULT, notes)
          : ItemsFile.read(fileOrText(fields, "add", ""), TableOptions.DEFAULT, notes);
    } catch (InputException e) {
      throw e.about(Setting.ADD);
    }
  }

  /** The file that was dropped, or else one of what was typed below it. */
  private Path fileOrText(Fields fields, String name, String heads) {
    if (fields.has(name)) {
      return uploads.file(fields.text(name));
    }
    String typed = fields.text(name + "-text").strip();
    if (typed.isEmpty()) {
      throw Fields.error(name, "Drop a file, or type its lines.");
    }
    String text = (Texts.fold(typed).startsWith(heads.strip()) ? "" : heads) + typed + "\n";
    return uploads.file(uploads.keep("typed.txt", new ByteArrayInputStream(text.getBytes(UTF_8))));
  }

  private static String required(Fields fields, String name, String request) {
    if (!fields.has(name)) {
      throw Fields.error(name, request);
    }
    return fields.text(name).strip();
  }
}
