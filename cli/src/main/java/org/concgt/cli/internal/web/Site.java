package org.concgt.cli.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.concgt.cli.internal.web.screens.AmendScreen;
import org.concgt.cli.internal.web.screens.AnswerScreen;
import org.concgt.cli.internal.web.screens.ClickedWells;
import org.concgt.cli.internal.web.screens.Downloads;
import org.concgt.cli.internal.web.screens.HandScreen;
import org.concgt.cli.internal.web.screens.PipetteScreen;
import org.concgt.cli.internal.web.screens.PlanScreen;
import org.concgt.cli.internal.web.screens.ResultsScreen;
import org.concgt.cli.internal.web.screens.SimulatedLab;
import org.concgt.cli.internal.web.screens.StartScreen;
import org.concgt.cli.internal.web.screens.StatedScreen;
import org.concgt.cli.internal.web.server.Fields;
import org.concgt.cli.internal.web.server.Reply;
import org.concgt.cli.internal.web.server.Visit;
import org.concgt.cli.internal.web.view.PageWording;
import org.concgt.cli.internal.web.work.FolderJobs;
import org.concgt.cli.internal.web.work.FolderJobs.Task;
import org.concgt.cli.internal.web.work.Job;
import org.concgt.cli.internal.web.work.Previews;
import org.concgt.cli.internal.web.workspace.Uploads;
import org.concgt.cli.internal.web.workspace.Workspace;
import org.concgt.decoder.internal.report.Report;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.json.Json;
import org.concgt.model.InputException;

/**
 * The page's addresses. A screen is shown at once. A part of a screen may take a while, and changes
 * nothing. A task changes a folder, and is posted. The scripts ask again for as long as a part or a
 * task answers 202.
 */
final class Site implements AutoCloseable {
  /** How long a request waits for its work, before it reports the progress instead. */
  private static final Duration WAIT = Duration.ofMillis(700);

  private final Workspace workspace;
  private final Uploads uploads;
  private final PageWording words;
  private final FolderJobs jobs;
  private final Previews<Reply> previews;
  private final Map<String, Function<Fields, Reply>> screens = new HashMap<>();
  private final Map<String, BiFunction<Fields, DoubleConsumer, Reply>> parts = new HashMap<>();
  private final Map<String, Function<Fields, Task>> tasks = new HashMap<>();
  private final Map<String, Function<Fields, Reply>> calls = new HashMap<>();

  /**
   * @param defects told of each exception that is not the fault of the input
   */
  Site(Workspace workspace, Consumer<Throwable> defects) {
    this.workspace = workspace;
    uploads = new Uploads(workspace);
    words = new PageWording(workspace.root());
    jobs = new FolderJobs(defects);
    previews = new Previews<>(defects);

    StartScreen start = new StartScreen(workspace, words);
    SimulatedLab lab = new SimulatedLab(workspace, uploads);
    screens.put("", fields -> start.show());
    tasks.put("move", start::move);
    StatedScreen stated = new StatedScreen(workspace, uploads);
    screens.put("stated", stated::show);
    tasks.put("again", stated::planAgain);
    tasks.put("example", fields -> lab.example());
    tasks.put("simulate", lab::read);

    PlanScreen plan = new PlanScreen(workspace, uploads, words);
    screens.put("plan", plan::show);
    parts.put("items", (fields, progress) -> plan.items(fields));
    parts.put("cost", plan::cost);
    parts.put("plan-roles", (fields, progress) -> plan.roles(fields));
    tasks.put("plan", plan::create);

    PipetteScreen pipette = new PipetteScreen(workspace);
    Downloads downloads = new Downloads(workspace, words);
    screens.put("pipette", pipette::show);
    HandScreen hand = new HandScreen(workspace, words);
    screens.put("hand", hand::show);
    screens.put("download", downloads::download);
    parts.put("offer", (fields, progress) -> downloads.offer(fields));
    calls.put("POST bench", downloads::keep);
    calls.put("GET pool", pipette::pool);
    calls.put("GET place", hand::place);
    calls.put("POST place", hand::move);

    ResultsScreen results = new ResultsScreen(workspace, uploads, words);
    ClickedWells clicked = new ClickedWells(workspace, uploads);
    screens.put("results", results::show);
    parts.put("readouts", (fields, progress) -> results.readouts(fields));
    parts.put("roles", (fields, progress) -> results.roles(fields));
    parts.put("way", (fields, progress) -> results.way(fields));
    parts.put("calls", (fields, progress) -> results.calls(fields));
    tasks.put("results", results::save);
    calls.put("GET marks", clicked::plates);
    calls.put("POST mark", clicked::mark);
    tasks.put("marks", clicked::save);

    AnswerScreen answer = new AnswerScreen(workspace, words);
    screens.put("answer", answer::show);
    screens.put("report", answer::report);
    parts.put("thresholds", (fields, progress) -> answer.thresholds(fields));
    tasks.put("decode", answer::decode);
    tasks.put("next", answer::next);
    tasks.put("report", answer::writeReport);

    AmendScreen amend = new AmendScreen(workspace, uploads);
    screens.put("amend", amend::show);
    tasks.put("amend", amend::apply);

    screens.put(
        "report.css",
        fields ->
            new Reply.Document(
                "report.css",
                "text/css; charset=utf-8",
                false,
                out -> out.write(Report.styleSheet().getBytes(UTF_8))));
    calls.put("GET job", this::follow);
    calls.put("POST cancel", this::cancel);
  }

  Reply answer(Visit visit) {
    Function<Fields, Reply> screen =
        visit.method().equals("GET") ? screens.get(visit.path()) : null;
    try {
      return screen == null ? call(visit) : framed(screen.apply(visit.fields()), visit.fields());
    } catch (InputException e) {
      return screen == null ? refuse(e, visit.fields()) : problem(400, words.of(e.message()));
    }
  }

  private Reply call(Visit visit) {
    Fields fields = visit.fields();
    Function<Fields, Reply> call = calls.get(visit.method() + " " + visit.path());
    BiFunction<Fields, DoubleConsumer, Reply> part =
        visit.method().equals("GET") ? parts.get(visit.path()) : null;
    Function<Fields, Task> task = visit.method().equals("POST") ? tasks.get(visit.path()) : null;
    if (call != null) {
      return call.apply(fields);
    }
    if (part != null) {
      return progress(
          previews.ask(
              fields.text("slot"),
              fields.link(visit.path()),
              progress -> part.apply(fields, progress)),
          "",
          fields,
          reply -> reply);
    }
    if (task != null) {
      return new Reply.Data(200, Json.object("job", jobs.start(task.apply(fields)).id()));
    }
    if (visit.method().equals("POST") && visit.path().equals("upload")) {
      return new Reply.Data(
          200, Json.object("file", uploads.keep(fields.text("name"), visit.body())));
    }
    return problem(404, "The page has no such address.");
  }

  /**
   * Adds what every screen shows: the form's answers, the notes of finished work, and work under
   * way.
   */
  private Reply framed(Reply reply, Fields fields) {
    if (!(reply instanceof Reply.Html html)) {
      return reply;
    }
    Map<String, Object> model = new HashMap<>(html.model());
    model.putIfAbsent("form", fields);
    model.put("labels", PageWording.LABELS);
    jobs.find(fields.integer("done", 0))
        .flatMap(entry -> entry.job().value())
        .ifPresent(
            outcome -> model.put("told", inWords(fields, wording -> wording.of(outcome.notes()))));
    if (model.containsKey("it")) {
      jobs.runningOn(workspace.experiment(fields.text("experiment")))
          .ifPresent(entry -> model.put("running", entry.id()));
    }
    return new Reply.Html(html.status(), html.template(), model);
  }

  private Reply follow(Fields fields) {
    FolderJobs.Entry entry = jobs.find(fields.integer("job", 0)).orElse(null);
    if (entry == null) {
      return cancelled();
    }
    Function<FolderJobs.Outcome, String> link =
        outcome -> outcome.link() + (outcome.notes().isEmpty() ? "" : "&done=" + entry.id());
    return progress(
        entry.job(),
        entry.title(),
        Fields.NONE.with("experiment", workspace.root().relativize(entry.folder())),
        done -> new Reply.Data(200, Json.object("link", link.apply(done))));
  }

  private Reply cancel(Fields fields) {
    jobs.find(fields.integer("job", 0)).ifPresent(entry -> entry.job().cancel());
    previews.cancel(fields.text("slot"));
    return new Reply.Data(200, Map.of());
  }

  private <T> Reply progress(Job<T> job, String title, Fields about, Function<T, Reply> done) {
    if (!job.await(WAIT)) {
      return new Reply.Data(
          202,
          Json.object("title", title)
              .with("share", job.share())
              .with("seconds", job.elapsed().toSeconds()));
    }
    return job.value()
        .map(done)
        .or(() -> job.error().map(error -> refuse(error, about)))
        .orElseGet(Site::cancelled);
  }

  private static Reply cancelled() {
    return new Reply.Data(200, Json.object("cancelled", true));
  }

  private Reply refuse(InputException error, Fields about) {
    return new Reply.Data(422, inWords(about, wording -> wording.refusal(error)));
  }

  /**
   * Words something with the wells of the experiment's pools, unless the experiment cannot be read.
   */
  private <T> T inWords(Fields about, Function<PageWording, T> saying) {
    try {
      return saying.apply(
          words.within(ExperimentFolder.open(workspace.experiment(about.text("experiment")))));
    } catch (InputException unreadable) {
      return saying.apply(words);
    }
  }

  private static Reply problem(int status, String message) {
    return new Reply.Html(status, "problem", Json.object("message", message));
  }

  @Override
  public void close() {
    jobs.close();
  }
}
