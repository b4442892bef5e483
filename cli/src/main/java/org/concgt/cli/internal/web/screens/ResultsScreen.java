package org.concgt.cli.internal.web.screens;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.concgt.cli.internal.web.server.Fields;
import org.concgt.cli.internal.web.server.Reply;
import org.concgt.cli.internal.web.view.CalledWells;
import org.concgt.cli.internal.web.view.HeatMap;
import org.concgt.cli.internal.web.view.PageWording;
import org.concgt.cli.internal.web.work.FolderJobs.Task;
import org.concgt.cli.internal.web.workspace.Uploads;
import org.concgt.cli.internal.web.workspace.Workspace;
import org.concgt.decoder.DecodeOptions;
import org.concgt.decoder.RoundResults;
import org.concgt.decoder.internal.intake.results.ResultsStore;
import org.concgt.decoder.internal.report.rounds.ReadingsPlot;
import org.concgt.internal.json.Json;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.Prose;
import org.concgt.internal.text.ReadingsWording;
import org.concgt.lab.Readings;
import org.concgt.lab.Readings.Threshold;
import org.concgt.lab.Readout;
import org.concgt.lab.Readouts;
import org.concgt.model.Result;
import org.concgt.model.TestedRound;

/** Takes a round's results from an instrument's file, and shows what a threshold makes of it. */
public record ResultsScreen(Workspace workspace, Uploads uploads, PageWording words) {
  private static final int MOST_HEAT_MAPS = 48;

  public Reply show(Fields fields) {
    Opened opened = Opened.of(workspace, fields);
    ResultsStore store = new ResultsStore(opened.folder(), opened.planned());
    Optional<Readings> readings = store.readings();
    Optional<Threshold> threshold = readings.flatMap(Readings::threshold);
    String source = readings.map(Readings::source).orElse("results.csv");
    Optional<String> adjust =
        threshold
            .filter(each -> !store.originals().isEmpty())
            .map(it -> it.fromControls() ? opened.fields() : ReadingForm.with(opened.fields(), it))
            .map(form -> form.with("saved", 1).link("results"));
    return opened.screen(
        "results",
        Json.object("adjust", adjust)
            .with("saved", store.calls().map(it -> ReadingsWording.summary(source, it, threshold)))
            .with("onPlates", opened.folder().files(opened.round()).layout().isPresent()));
  }

  /** The file's read-outs as heat maps, if there is a choice. */
  public Reply readouts(Fields fields) {
    ReadingForm form = new ReadingForm(Opened.of(workspace, fields), fields, uploads);
    if (!form.hasFiles()) {
      return new Reply.Html("readouts", Map.of("readouts", List.of()));
    }
    Readouts readouts = form.readouts();
    List<Map<String, Object>> all = new ArrayList<>();
    for (Readout each : readouts.all()) {
      String sheet = each.sheet().isEmpty() ? "line " : Prose.printable(each.sheet()) + ", row ";
      boolean drawn = all.size() < MOST_HEAT_MAPS && each.fault().isEmpty();
      all.add(
          Json.object("name", Prose.printable(each.name()))
              .with("map", drawn ? HeatMap.of(each) : null)
              .with("place", sheet + each.line())
              .with("unreadable", each.fault().isPresent()));
    }
    return new Reply.Html(
        "readouts", Json.object("readouts", all).with("chosen", form.chosen(readouts).orElse(-1)));
  }

  /** The calls on the plates, and the readings against the threshold. */
  public Reply calls(Fields fields) {
    Opened opened = Opened.of(workspace, fields);
    ReadingForm form = new ReadingForm(opened, fields, uploads);
    return new Reply.Html(
        "calls",
        (form.hasFiles() ? form.called() : Optional.<ReadingForm.Called>empty())
            .map(called -> calls(opened, called))
            .orElse(Map.of()));
  }

  private Map<String, Object> calls(Opened opened, ReadingForm.Called called) {
    TestedRound tested = called.results().tested();
    RoundResults.Intake intake = called.results().intake().orElseThrow();
    Optional<Readings> readings = called.results().readings();
    Optional<Threshold> threshold = readings.flatMap(Readings::threshold);
    Optional<Threshold> usual = called.automatic().readings().flatMap(Readings::threshold);
    Optional<List<Result>> saved = new ResultsStore(opened.folder(), tested.round()).calls();
    CalledWells wells =
        new CalledWells(
            tested,
            readings,
            saved.orElse(called.automatic().tested().results()),
            opened.folder().layout(opened.round()));
    Remarks notes = new Remarks(intake.notes());
    readings.ifPresent(each -> notes.addAll(new ReadingsWording(each).cautions()));
    if (intake.assumedLayout().isPresent()) {
      notes.add(
          Text.of(
              "The plan was made elsewhere. Check that its pools stood in the wells shown here; if"
                  + " not, correct %s.",
              intake.assumedLayout().get()));
    }
    return Json.object(
            "summary", ReadingsWording.summary(intake.source(), tested.results(), threshold))
        .with("notes", words.within(opened.folder()).of(notes))
        .with(
            "failures",
            words.of(
                readings.map(each -> new ReadingsWording(each).failedControls()).orElse(List.of())))
        .with("plates", wells.plates())
        .with("changes", wells.changes())
        .with(
            "baseline",
            saved.isPresent()
                ? "the saved results"
                : usual
                    .map(each -> "a threshold of " + Prose.plain(each.value()))
                    .orElse("the file’s own calls"))
        .with("plot", readings.flatMap(ReadingsPlot::withAxis).map(Object::toString))
        .with("threshold", threshold.map(each -> Prose.plain(each.value())))
        .with("above", threshold.map(Threshold::above).orElse(true))
        .with("stated", !called.results().equals(called.automatic()))
        .with("doubt", called.doubt().map(words::of));
  }

  /** Saves the results, and decodes. */
  public Task save(Fields fields) {
    Opened opened = Opened.of(workspace, fields);
    Supplier<DecodeOptions> options =
        () ->
            new ReadingForm(opened, fields, uploads)
                .called()
                .orElseThrow(
                    () -> Fields.error("file", "Choose one of the file’s read-outs first."))
                .options()
                .withForce(fields.has("force"));
    return new Task(
        opened.path(),
        "Looking for the answer",
        progress -> Decodings.withNewResults(opened, options.get(), progress));
  }
}
