package org.concgt.cli.internal.web.screens;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concgt.cli.internal.web.server.Fields;
import org.concgt.cli.internal.web.server.Reply;
import org.concgt.cli.internal.web.view.PageWording;
import org.concgt.cli.internal.web.view.Percentages;
import org.concgt.cli.internal.web.view.Stage;
import org.concgt.cli.internal.web.work.FolderJobs.Outcome;
import org.concgt.cli.internal.web.work.FolderJobs.Task;
import org.concgt.cli.internal.web.workspace.Workspace;
import org.concgt.decoder.DecodeOptions;
import org.concgt.decoder.Decoder;
import org.concgt.decoder.FolderDecoder;
import org.concgt.decoder.internal.report.Report;
import org.concgt.encoder.Encoder;
import org.concgt.encoder.FolderEncoder;
import org.concgt.encoder.NextRound;
import org.concgt.internal.design.EffectsSought;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.json.Json;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.output.OutdatedReport;
import org.concgt.internal.text.FindingsWording;
import org.concgt.internal.text.NextStep;
import org.concgt.internal.text.Prose;
import org.concgt.model.Findings;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.RuleBounds;

/** The findings in the report's own words, and the steps that follow from them. */
public record AnswerScreen(Workspace workspace, PageWording words) {

  public Reply show(Fields fields) {
    Opened opened = Opened.of(workspace, fields.without("round"));
    ExperimentFolder folder = opened.folder();
    Optional<Findings> findings = findings(opened);
    Problem terms = opened.terms();
    Noise noise = terms.noise();
    RuleBounds bounds = terms.bounds();
    boolean numbers = terms.screening().signal().isPresent();
    Map<String, Object> model =
        Json.object(
                "terms",
                Json.object("false-positive", Percentages.text(noise.falsePositive()))
                    .with("false-negative", Percentages.text(noise.falseNegative()))
                    .with("causes", Decodings.causes(bounds))
                    .with("inhibitors", Integer.toString(bounds.inhibitors()))
                    .with("least-effect", leastEffect(terms)))
            .with("numbers", numbers)
            .with("hasResults", Files.exists(folder.resultsFile(1)))
            .with("outdatedReport", OutdatedReport.isMarked(folder.reportFile()))
            .with("screen", terms.isScreen())
            .with(
                "alone",
                terms.isScreen() && EffectsSought.of(terms).form() == EffectsSought.Form.ITEMS)
            .with("plannedLeastEffect", leastEffect(folder.plannedProblem()))
            .with("signalUnknown", !numbers && opened.store().holdsNumbers());

    findings.ifPresent(
        found ->
            model.putAll(
                Json.object("card", Report.answer(folder, found, words.within(folder)).toString())
                    .with("failedControl", Stage.hasFailedControl(folder))
                    .with("next", nextStep(folder, found))
                    .with("cost", new FindingsWording(found).cost())));
    return opened.screen("answer", model);
  }

  private static String leastEffect(Problem problem) {
    return problem.screening().leastEffect().stream().mapToObj(Prose::plain).collect(joining());
  }

  private static Optional<Findings> findings(Opened opened) {
    return Stage.findingsAfter(opened.folder(), opened.folder().lastTestedRound());
  }

  private Map<String, Object> nextStep(ExperimentFolder folder, Findings findings) {
    NextStep next = Stage.nextStep(folder, findings);
    return Json.object("action", next.action().name())
        .with("whyNoRound", words.of(next.whyNoRound()))
        .with("looksForInhibitor", next.looksForInhibitor())
        .with(
            "widening",
            next.widenedSettings().stream()
                .map(stated -> stated.setting().key() + "=" + stated.value())
                .collect(joining("&")));
  }

  /** The range of thresholds over which the answer stays the same. */
  public Reply thresholds(Fields fields) {
    Opened opened = Opened.of(workspace, fields);
    return new Reply.Html(
        "thresholds",
        Json.object(
            "section",
            findings(opened)
                .flatMap(found -> Report.thresholds(opened.folder(), found, Decoder::decode))
                .map(Object::toString)
                .orElse("")));
  }

  /** Decodes the saved results again, on the terms of the form. */
  public Task decode(Fields fields) {
    Opened opened = Opened.of(workspace, fields);
    DecodeOptions options =
        Decodings.onTerms(
            DecodeOptions.DEFAULT
                .withSignal(opened.signal().orElse(null))
                .withLeastEffect(fields.number("least-effect")),
            Percentages.noise(fields),
            RuleBounds.ONE_CAUSE.with(fields.given("causes"), fields.integer("inhibitors")));
    return new Task(
        opened.path(),
        "Looking for the answer",
        progress -> Decodings.run(opened, options, progress));
  }

  /** Plans the round after the one that the form names, unless another tab or a command has. */
  public Task next(Fields fields) {
    Opened opened = Opened.of(workspace, fields);
    String pipette = opened.atRound(opened.round() + 1).link("pipette");
    return new Task(
        opened.path(),
        "Planning round " + (opened.round() + 1),
        progress -> {
          if (opened.folder().lastRound() > opened.round()) {
            return new Outcome(pipette);
          }
          NextRound next = FolderEncoder.next(opened.path());
          return next.written().isPresent()
              ? new Outcome(pipette)
              : new Outcome(
                  opened.answerLink(),
                  Remarks.of(List.of(NextStep.after(next.findings(), false).whyNoRound())));
        });
  }

  /** Writes the report into the folder, and leads to it. */
  public Task writeReport(Fields fields) {
    Opened opened = Opened.of(workspace, fields);
    return new Task(
        opened.path(),
        "Writing the report",
        progress -> {
          FolderDecoder.report(
              opened.path(),
              (experiment, rounds, findings) ->
                  Encoder.resuming(experiment).next(rounds, findings));
          return new Outcome(fields.only("experiment", "download").link("report"));
        });
  }

  public Reply report(Fields fields) {
    Opened opened = Opened.of(workspace, fields);
    Path file = opened.folder().reportFile();
    if (!Files.isRegularFile(file)) {
      return new Reply.Redirect(opened.answerLink());
    }
    return new Reply.Document(
        opened.title() + "-report.html",
        "text/html; charset=utf-8",
        fields.has("download"),
        out -> Files.copy(file, out));
  }
}
