package org.concgt.decoder.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.concgt.decoder.internal.report.markup.Tag.tag;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.concgt.decoder.internal.report.effects.FitSection;
import org.concgt.decoder.internal.report.evidence.EvidenceSection;
import org.concgt.decoder.internal.report.markup.Tag;
import org.concgt.decoder.internal.report.rounds.ResultsSection;
import org.concgt.decoder.internal.report.rounds.RoundRecord;
import org.concgt.internal.folder.Amendment;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.message.Wording;
import org.concgt.internal.output.HtmlPage;
import org.concgt.internal.text.FindingsWording;
import org.concgt.internal.text.Prose;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.Round;
import org.concgt.model.TestedRound;

/**
 * Writes an experiment's last findings as one page, which needs no network and runs no script. Its
 * answer is the saved one, so it cannot say more than {@code decode} did. The page stays small
 * however many items and pools there are, and the same folder gives the same bytes.
 */
public final class Report {
  /** Decodes the results that other thresholds would give, the same on every machine. */
  @FunctionalInterface
  public interface Decoder {
    Findings decode(Experiment experiment, List<TestedRound> rounds);
  }

  /**
   * Writes {@code report.html} into the folder, and returns that file.
   *
   * @param planner the round that would follow these rounds and their findings, as the encoder's
   *     {@code next} gives it; without it, the page offers no number of pools
   */
  public static Path write(
      ExperimentFolder folder,
      Optional<BiFunction<List<Round>, Findings, Optional<Round>>> planner,
      Decoder decoder,
      Wording words) {
    List<Round> rounds = folder.rounds();
    Findings findings =
        folder
            .findings(folder.lastTestedRound())
            .orElseThrow(() -> folder.notDecoded(folder.lastTestedRound()));
    Experiment experiment = folder.experiment();
    List<RoundRecord> records = records(folder, rounds, findings);
    NextSection next = new NextSection(findings, records, words);
    String name = folder.name();
    Tag body =
        tag(
            "body",
            header(name, experiment, findings),
            new AnswerSection(experiment, findings, records, words).toTag(),
            ThresholdSection.of(experiment, findings, records, decoder),
            new ResultsSection(experiment, findings, records).toTag(),
            evidence(experiment, findings, records),
            folder.isTestedByCommand()
                ? next.forRun(rounds.size() > records.size())
                : rounds.size() > records.size()
                    ? next.awaiting(rounds.get(records.size()))
                    : planner
                        .map(given -> next.offering(() -> given.apply(rounds, findings)))
                        .orElseGet(next::withoutPlanner),
            amendments(folder.amendments()),
            MethodSection.of(experiment, findings, records));
    Path file = folder.reportFile();
    folder.change(
        change ->
            change.write(
                file,
                out -> {
                  out.write(
                      HtmlPage.head(name + ": " + findings.status(), styleSheet())
                          + body
                          + "\n</html>\n");
                }));
    return file;
  }

  /** The style sheet, which the sections need wherever they stand. */
  public static String styleSheet() throws IOException {
    return Resources.toString(Resources.getResource(Report.class, "report.css"), UTF_8);
  }

  /** The section with the answer, for another page. */
  public static Tag answer(ExperimentFolder folder, Findings findings, Wording words) {
    return new AnswerSection(
            folder.experiment(), findings, records(folder, folder.rounds(), findings), words)
        .toTag();
  }

  /** The section on the range of thresholds, if there is one, for another page. */
  public static Optional<Tag> thresholds(
      ExperimentFolder folder, Findings findings, Decoder decoder) {
    return ThresholdSection.of(
        folder.experiment(), findings, records(folder, folder.rounds(), findings), decoder);
  }

  private static Optional<Tag> evidence(
      Experiment experiment, Findings findings, List<RoundRecord> records) {
    if (findings.screening().signal().isPresent()) {
      return findings.effects().fit().filter(fit -> !fit.wells().isEmpty()).map(FitSection::of);
    }
    // A screen's hits so far are not meant to explain every result.
    return findings.isOfAScreen() && !findings.status().isAnswer()
        ? Optional.empty()
        : new EvidenceSection(experiment.items(), findings, records).toTag();
  }

  private static List<RoundRecord> records(
      ExperimentFolder folder, List<Round> rounds, Findings findings) {
    Set<String> suspects = Set.copyOf(findings.suspectPools());
    return rounds.stream()
        .limit(findings.rounds())
        .map(round -> RoundRecord.read(folder, round, findings.screening().signal(), suspects))
        .toList();
  }

  private static Optional<Tag> amendments(List<Amendment> amendments) {
    return amendments.isEmpty()
        ? Optional.empty()
        : Optional.of(
            tag(
                    "section",
                    tag("h2", "Amendments"),
                    tag(
                        "ol",
                        amendments.stream()
                            .map(
                                each ->
                                    tag(
                                        "li",
                                        tag("span.quiet", each.date()),
                                        " ",
                                        each.description()))
                            .toList()))
                .set("id", "amendments"));
  }

  private static Tag header(String name, Experiment experiment, Findings findings) {
    return tag(
        "header",
        tag("p.kicker", "Pooled test report"),
        tag("h1", Tag.name(name)),
        tag(
            "p.quiet",
            Prose.count(experiment.items().count(), "item")
                + ", tested with "
                + new FindingsWording(findings).cost()));
  }
}
