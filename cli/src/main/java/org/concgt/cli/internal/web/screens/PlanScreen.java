package org.concgt.cli.internal.web.screens;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.concgt.bench.internal.ImportedPlanSuccess;
import org.concgt.cli.internal.statement.ImportRemarks;
import org.concgt.cli.internal.statement.StatedItems;
import org.concgt.cli.internal.terminal.CommandWording;
import org.concgt.cli.internal.web.server.Fields;
import org.concgt.cli.internal.web.server.Reply;
import org.concgt.cli.internal.web.view.Cost;
import org.concgt.cli.internal.web.view.PageWording;
import org.concgt.cli.internal.web.view.Plates;
import org.concgt.cli.internal.web.view.RoleTable;
import org.concgt.cli.internal.web.work.FolderJobs.Outcome;
import org.concgt.cli.internal.web.work.FolderJobs.Task;
import org.concgt.cli.internal.web.workspace.Uploads;
import org.concgt.cli.internal.web.workspace.Workspace;
import org.concgt.encoder.Encoder;
import org.concgt.encoder.FolderEncoder;
import org.concgt.encoder.Forecast;
import org.concgt.encoder.ImportedPlan;
import org.concgt.encoder.WrittenRound;
import org.concgt.encoder.internal.items.ItemsFile;
import org.concgt.encoder.internal.plans.PlanFile;
import org.concgt.encoder.internal.plates.Layouts;
import org.concgt.internal.json.Json;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.seeds.Seeds;
import org.concgt.internal.table.Purpose;
import org.concgt.internal.text.Prose;
import org.concgt.lab.Layout;
import org.concgt.lab.TableOptions;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Pool;
import org.concgt.model.Problem;
import org.concgt.model.Round;
import org.concgt.model.Sizes;

/** Plans an experiment or imports another tool's, and shows beforehand what it would cost. */
public record PlanScreen(Workspace workspace, Uploads uploads, PageWording words) {
  private static final int ITEMS_SHOWN = 3;
  private static final int POOLS_SHOWN = 6;
  private static final int MEMBERS_SHOWN = 8;
  private static final int LONGEST_PASTE = 1 << 20;
  private static final Duration SIMULATION_TIME = Duration.ofSeconds(3);

  public Reply show(Fields fields) {
    // The seed is drawn now, so that the plan that is made is the one whose cost was shown.
    return new Reply.Html(
        "plan",
        Json.object("seed", Seeds.draw())
            .with("name", workspace.freeName("screen"))
            .with("pasted", pasted(fields))
            .with("designs", Design.plannable().stream().map(Design::toString).toList()));
  }

  private String pasted(Fields fields) {
    try {
      return fields.text("items").endsWith("/pasted text")
          ? PlanForm.textUpTo(uploads.file(fields.text("items")), LONGEST_PASTE)
          : "";
    } catch (InputException gone) {
      return "";
    }
  }

  /** The file's first rows, under the roles of its columns. */
  public Reply roles(Fields fields) {
    PlanForm form = new PlanForm(fields, uploads);
    if (!form.isBegun()) {
      return new Reply.Html("roles", Map.of());
    }
    Path file = uploads.file(fields.text(form.imports() ? "plan" : "items"));
    TableOptions options = form.tableOptions();
    return new Reply.Html(
        "roles",
        form.imports()
            ? RoleTable.of(
                file,
                options,
                Purpose.PLAN,
                shown -> PlanFile.read(file, options.withRows(fields.given("rows")), shown))
            : RoleTable.of(
                file,
                options,
                Purpose.ITEMS,
                shown ->
                    ItemsFile.read(
                        file,
                        options
                            .withKindColumn(fields.given("kinds"))
                            .withWhere(fields.all("where"))
                            .withSkipped(fields.lines("skip")),
                        new Remarks(),
                        shown)));
  }

  /** How the items were understood. */
  public Reply items(Fields fields) {
    PlanForm form = new PlanForm(fields, uploads);
    if (!form.isBegun()) {
      return new Reply.Html("plan-items", Map.of());
    }
    Optional<ImportedPlan> plan =
        form.imports() ? Optional.of(form.importedPlan()) : Optional.empty();
    Remarks notes = new Remarks();
    Items items = plan.map(ImportedPlan::items).orElseGet(() -> form.items(notes));
    int count = items.count();
    return new Reply.Html(
        "plan-items",
        Json.object("count", count)
            .with("notes", words.of(notes))
            .with(
                "first",
                IntStream.range(0, Math.min(count, ITEMS_SHOWN))
                    .mapToObj(item -> Plates.item(items, item))
                    .toList())
            .with("last", count > ITEMS_SHOWN ? Plates.item(items, count - 1) : null)
            .with(
                "kinds",
                StatedItems.kinds(items).stream()
                    .limit(Sizes.MAX_SETS)
                    .map(
                        kind ->
                            Prose.printable(kind)
                                + " ("
                                + Prose.number(items.ofKind(kind).size())
                                + ")")
                    .toList())
            .with("pools", plan.map(each -> each.round().pools().size()))
            .with("firstPools", plan.map(PlanScreen::firstPools)));
  }

  private static List<Map<String, Object>> firstPools(ImportedPlan plan) {
    List<Map<String, Object>> pools = new ArrayList<>();
    for (Pool pool : Iterables.limit(plan.round().pools(), POOLS_SHOWN)) {
      ItemSet members = pool.contents().list();
      pools.add(
          Json.object("name", Prose.printable(pool.name()))
              .with("size", members.size())
              .with(
                  "members",
                  Prose.names(
                          members.stream()
                              .limit(MEMBERS_SHOWN)
                              .mapToObj(plan.items()::name)
                              .toList())
                      + (members.size() > MEMBERS_SHOWN ? ", …" : "")));
    }
    return pools;
  }

  /** What the answers so far would cost. */
  public Reply cost(Fields fields, DoubleConsumer progress) {
    PlanForm form = new PlanForm(fields, uploads);
    return new Reply.Html(
        "plan-cost",
        !form.isBegun() ? Map.of() : form.imports() ? importCost(form, progress) : planCost(form));
  }

  private Map<String, Object> planCost(PlanForm form) {
    Encoder encoder = form.encoder();

    Forecast forecast = encoder.forecast();
    Round first = encoder.first();
    Problem problem = encoder.experiment().problem();
    return Json.object(
            "cost",
            Cost.ofPlan(
                encoder.experiment(),
                form.together(),
                first,
                forecast.meanPools(),
                forecast.meanRounds()))
        .with("typical", Cost.ofTypical(encoder.typicalForecasts(), encoder.experiment().plating()))
        .with("spanned", problem.bounds().isOneCause() || problem.isScreen())
        .with("caution", form.unusedAnswer(problem))
        .with("problem", Prose.printable(CommandWording.problem(problem)))
        .with("success", words.of(CommandWording.expectedSuccess(encoder)))
        .with(
            "remarks",
            words.of(Remarks.copyOf(encoder.advice(), form.unusedChoices(encoder, first))));
  }

  private Map<String, Object> importCost(PlanForm form, DoubleConsumer progress) {
    ImportedPlan plan = form.importedPlan();
    Experiment experiment = form.imported(plan);
    Optional<Layout> layout = Layouts.ofImport(plan, experiment);
    Problem problem = experiment.problem();
    Optional<ImportedPlanSuccess> simulated =
        problem.sizesSayAll()
            ? Optional.of(
                ImportedPlanSuccess.of(experiment, plan.round(), SIMULATION_TIME, progress))
            : Optional.empty();
    return Json.object(
            "cost", Cost.ofPlan(experiment, form.together(), plan.round(), Double.NaN, Double.NaN))
        .with("imported", true)
        .with("plates", layout.map(wells -> wells.plates().size()))
        .with("problem", Prose.printable(CommandWording.problem(problem)))
        .with(
            "success",
            simulated.map(
                each ->
                    Prose.percent(each.success())
                        + " in this round, in "
                        + Prose.count(each.figures().trials(), "simulated trial")
                        + (problem.sizes().isExact() ? "" : " at the worst sizes")))
        .with("remarks", words.of(ImportRemarks.of(plan, problem, simulated)));
  }

  public Task create(Fields fields) {
    PlanForm form = new PlanForm(fields, uploads);
    if (!form.isBegun()) {
      throw Fields.error(
          "file",
          form.imports()
              ? "Drop the file with the pools first."
              : "Drop or paste the items first.");
    }
    String name = fields.text("name").strip();
    Path folder = workspace.folderFor(name);
    boolean force = fields.has("force");
    if (!force) {
      FolderEncoder.requireFree(folder);
    }
    return new Task(
        folder,
        "Making the plan",
        progress -> {
          Remarks notes = new Remarks();
          WrittenRound written;
          if (form.imports()) {
            ImportedPlan plan = form.importedPlan();
            written = FolderEncoder.importPlan(folder, form.imported(plan), plan, force);
          } else {
            written = FolderEncoder.plan(folder, form.encoder(), force);
          }
          written
              .replaced()
              .ifPresent(aside -> notes.add(Text.of("The old plan was moved to %s.", aside)));
          return new Outcome(
              Fields.NONE.with("experiment", name).with("round", 1).link("pipette"), notes);
        });
  }
}
