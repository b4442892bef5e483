package org.concgt.cli.internal.web.screens;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concgt.cli.internal.web.server.Fields;
import org.concgt.cli.internal.web.server.Reply;
import org.concgt.cli.internal.web.view.CalledWells;
import org.concgt.cli.internal.web.view.HeatMap;
import org.concgt.cli.internal.web.view.MeasuredWells;
import org.concgt.cli.internal.web.view.PageWording;
import org.concgt.cli.internal.web.work.FolderJobs.Task;
import org.concgt.cli.internal.web.workspace.Uploads;
import org.concgt.cli.internal.web.workspace.Workspace;
import org.concgt.decoder.DecodeOptions;
import org.concgt.decoder.RoundResults;
import org.concgt.decoder.internal.intake.results.ResultsStore;
import org.concgt.decoder.internal.report.rounds.ReadingsPlot;
import org.concgt.internal.json.Json;
import org.concgt.internal.json.JsonObject;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.Prose;
import org.concgt.internal.text.ReadingsWording;
import org.concgt.lab.Layout;
import org.concgt.lab.Readings;
import org.concgt.lab.Readings.Threshold;
import org.concgt.lab.Readout;
import org.concgt.lab.Readouts;
import org.concgt.model.Result;
import org.concgt.model.Signal;
import org.concgt.model.TestedRound;

/** Takes a round's results from an instrument's file, and shows its numbers or their calls. */
public record ResultsScreen(Workspace workspace, Uploads uploads, PageWording words) {
  private static final int MOST_HEAT_MAPS = 48;

  public Reply show(Fields fields) {
    Opened opened = Opened.of(workspace, fields);
    ResultsStore store = opened.store();
    Optional<Readings> readings = store.readings();
    Optional<Threshold> threshold = readings.flatMap(Readings::threshold);
    String source = readings.map(Readings::source).orElse("results.csv");
    boolean clickable = ClickedWells.areOffered(opened);
    Optional<String> adjust =
        readings
            .filter(each -> each.hasNumbers() && !store.originals().isEmpty())
            .map(
                each ->
                    threshold
                        .filter(it -> clickable && !it.fromControls())
                        .map(it -> ReadingForm.with(opened.fields(), it))
                        .orElse(opened.fields()))
            .map(form -> form.with("saved", 1).link("results"));
    Optional<Signal> signal =
        store.holdsNumbers() ? opened.signal().or(() -> Optional.of(Signal.CT)) : Optional.empty();
    return opened.screen(
        "results",
        Json.object("adjust", adjust)
            .with("numbers", !clickable)
            .with(
                "saved",
                store.tested(signal).map(it -> ReadingsWording.summary(source, it, threshold)))
            .with(
                "plateNames",
                opened.folder().layout(opened.round()).map(Layout::plates).orElse(List.of())));
  }

  /** The file's first rows, under the roles of its columns. */
  public Reply roles(Fields fields) {
    ReadingForm form = new ReadingForm(Opened.of(workspace, fields), fields, uploads);
    return new Reply.Html("roles", form.hasFiles() ? form.roles() : Map.of());
  }

  /** The file's read-outs as heat maps, if there is a choice. */
  public Reply readouts(Fields fields) {
    ReadingForm form = new ReadingForm(Opened.of(workspace, fields), fields, uploads);
    if (!form.hasFiles()) {
      return new Reply.Html("readouts", Map.of("readouts", List.of()));
    }
    Readouts readouts = form.readouts();
    List<Integer> likely = form.likelyReadouts();
    List<Map<String, Object>> all = new ArrayList<>();
    for (int index :
        Sets.union(
            ImmutableSet.copyOf(likely), ContiguousSet.closedOpen(0, readouts.all().size()))) {
      Readout each = readouts.all().get(index);
      String sheet = each.sheet().isEmpty() ? "line " : Prose.printable(each.sheet()) + ", row ";
      boolean drawn = all.size() < MOST_HEAT_MAPS && each.fault().isEmpty();
      all.add(
          Json.object("name", Prose.printable(each.name()))
              .with("index", index)
              .with("map", drawn ? HeatMap.of(each) : null)
              .with("place", sheet + each.line())
              .with("unreadable", each.fault().isPresent()));
    }
    return new Reply.Html(
        "readouts",
        Json.object("readouts", all)
            .with("likely", likely.size())
            .with("chosen", form.chosen(readouts).orElse(-1)));
  }

  /** The choice between the numbers and a threshold, and that of the signal. */
  public Reply way(Fields fields) {
    ReadingForm form = new ReadingForm(Opened.of(workspace, fields), fields, uploads);
    return new Reply.Html(
        "way",
        form.file()
            .map(file -> ReadingWay.of(form, file))
            .<Map<String, Object>>map(
                way ->
                    Json.object("numbers", way.numbers())
                        .with("open", way.open())
                        .with("signals", PageWording.SIGNALS)
                        .with("signal", way.signal().map(Signal::toString).orElse(""))
                        .with("source", way.source().name())
                        .with("errorRates", !form.opened().terms().noise().isNone()))
            .orElse(Map.of()));
  }

  /** The numbers on the plates, or else the calls, and the readings against the threshold. */
  public Reply calls(Fields fields) {
    Opened opened = Opened.of(workspace, fields);
    ReadingForm form = new ReadingForm(opened, fields, uploads);
    Optional<DecodeOptions> file = form.file();
    if (file.isEmpty()) {
      return new Reply.Html("calls", Map.of());
    }
    ReadingWay way = ReadingWay.of(form, file.get());
    if (!way.numbers()) {
      return new Reply.Html("calls", calls(opened, form.called(file.get())));
    }
    // Until the user says which way the signal goes, the higher readings are the darker.
    Signal signal = way.signal().orElse(Signal.HIGH);
    RoundResults results = form.preview(file.get().withSignal(signal));
    MeasuredWells wells =
        new MeasuredWells(results.tested(), results.readings().orElseThrow(), signal);
    return new Reply.Html(
        "calls",
        remarks(opened, results)
            .with("plates", wells.plates(opened.folder().layout(opened.round())))
            .with("darker", signal == Signal.HIGH ? "higher" : "lower")
            .with("constant", wells.areAllAlike())
            .with("binary", wells.lookLikeCalls()));
  }

  /** What is said of a file in either way. */
  private JsonObject remarks(Opened opened, RoundResults results) {
    RoundResults.Intake intake = results.intake().orElseThrow();
    Optional<Readings> readings = results.readings();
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
            "summary",
            ReadingsWording.summary(
                words.withoutUploads(intake.source()), results.tested(), intake.threshold()))
        .with("notes", words.within(opened.folder()).of(notes))
        .with(
            "failures",
            words.of(
                readings
                    .map(each -> new ReadingsWording(each).failedControls())
                    .orElse(List.of())));
  }

  private Map<String, Object> calls(Opened opened, ReadingForm.Called called) {
    TestedRound tested = called.results().tested();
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
    return remarks(opened, called.results())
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
    ReadingForm form = new ReadingForm(opened, fields, uploads);
    return new Task(
        opened.path(),
        "Looking for the answer",
        progress -> {
          DecodeOptions file =
              form.file()
                  .orElseThrow(
                      () -> Fields.error("file", "Choose one of the file’s read-outs first."))
                  .withForce(fields.has("force"));
          ReadingWay way = ReadingWay.of(form, file);
          if (way.numbers() && way.signal().isEmpty()) {
            throw Fields.error("signal", "Say first which way an effect moves the reading.");
          }
          return Decodings.withNewResults(
              opened, way.numbers() ? file : form.called(file).options(), way.signal(), progress);
        });
  }
}
