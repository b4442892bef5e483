package org.concgt.decoder.internal.report;

import static java.util.stream.Collectors.joining;
import static org.concgt.decoder.internal.report.markup.Tag.tag;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Properties;
import org.concgt.decoder.internal.report.markup.Tag;
import org.concgt.decoder.internal.report.rounds.RoundRecord;
import org.concgt.internal.text.Prose;
import org.concgt.internal.text.RuleWording;
import org.concgt.lab.Layout;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.Noise;
import org.concgt.model.Problem;

/** For a reader who was not there: what pooled testing is, and what it takes to repeat this one. */
final class MethodSection {
  private static final String CITATION =
      "Thach V. Bui and Jonathan Scarlett, “Concomitant Group Testing”, arXiv:2309.04221.";

  /** Maven writes this into the module's jar. */
  private static final String BUILD = "/META-INF/maven/org.concgt/concgt-decoder/pom.properties";

  /** More rounds than this are described together. */
  private static final int MOST_ROUNDS = 6;

  static Tag of(Experiment experiment, Findings findings, List<RoundRecord> rounds) {
    return tag(
            "section.quiet",
            tag("h2", "Method"),
            tag(
                "p",
                findings.isOfAScreen()
                    ? ofScreen(experiment, findings, rounds)
                    : ofRule(experiment, findings),
                " The experiment's folder holds every pool and result."),
            tag("p.citation", "[1] ", CITATION))
        .set("id", "method");
  }

  private static String ofRule(Experiment experiment, Findings findings) {
    String design =
        experiment.design().isMadeElsewhere()
            ? "The first round was planned by another tool"
            : "The design is " + experiment.design() + ", with seed " + experiment.seed();
    return "Items were mixed into overlapping pools, and each pool was tested as a whole. The"
        + " program "
        + program()
        + " then looked for the sets of items that explain which pools were positive [1]. "
        + design
        + ", for "
        + Prose.sets(experiment.problem().sizes())
        + RuleWording.allowance(findings.bounds()).map(more -> ", allowing for " + more).orElse("")
        + ". "
        + (findings.noise().isNone()
            ? "No error rates were stated."
            : "Decoding allowed for " + errors(findings.noise()) + ".");
  }

  private static String ofScreen(
      Experiment experiment, Findings findings, List<RoundRecord> rounds) {
    Problem problem = findings.termsFor(experiment.problem());
    return Prose.format(
        "%s were screened in overlapping pools, to find %s. %s %s, a program that builds on"
            + " concomitant group testing [1], with %s seed %d. %s. %s%s",
        Prose.count(problem.items().count(), "item"),
        RuleWording.sought(problem),
        experiment.design().isMadeElsewhere()
            ? "The first round was planned by another tool, and the results were decoded by"
            : "The pools were planned and decoded by",
        program(),
        experiment.design().isMadeElsewhere()
            ? "the"
            : "the design “" + experiment.design() + "” and the",
        experiment.seed(),
        pools(rounds),
        replicates(rounds),
        new ScreenWording(findings, problem).model());
  }

  private static String pools(List<RoundRecord> rounds) {
    String all = "The screen took " + sizes(rounds) + ", in " + Prose.count(rounds.size(), "round");
    return rounds.size() == 1 || rounds.size() > MOST_ROUNDS
        ? all
        : rounds.stream()
            .map(round -> sizes(List.of(round)) + " in round " + round.number())
            .collect(joining(", ", all + " (", ")"));
  }

  private static String sizes(List<RoundRecord> rounds) {
    IntSummaryStatistics sizes =
        rounds.stream()
            .flatMap(round -> round.tested().round().pools().stream())
            .mapToInt(pool -> (int) Math.round(pool.contents().expectedSize()))
            .summaryStatistics();
    return Prose.count((double) sizes.getCount(), "pool") + " of " + span(sizes, "item");
  }

  private static String replicates(List<RoundRecord> rounds) {
    IntSummaryStatistics wells =
        rounds.stream()
            .flatMap(round -> round.outcomes().stream())
            .filter(each -> each.kind() == Layout.Kind.POOL)
            .mapToInt(
                each ->
                    each.measurements().size() + each.call().positives() + each.call().negatives())
            .filter(count -> count > 0)
            .summaryStatistics();
    return wells.getCount() == 0
        ? ""
        : "Each pool with a result was read "
            + (wells.getMax() == 1 ? "once. " : "in " + span(wells, "replicate") + ". ");
  }

  private static String span(IntSummaryStatistics counts, String noun) {
    return (counts.getMin() == counts.getMax() ? "" : Prose.number(counts.getMin()) + " to ")
        + Prose.count(counts.getMax(), noun);
  }

  /** The name and the version, which classes outside a jar do not have. */
  private static String program() {
    Properties build = new Properties();
    try (InputStream in = MethodSection.class.getResourceAsStream(BUILD)) {
      if (in != null) {
        build.load(in);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return ("concgt " + build.getProperty("version", "")).strip();
  }

  static String errors(Noise noise) {
    return Prose.rate(noise.falsePositive())
        + " false positives and "
        + Prose.rate(noise.falseNegative())
        + " false negatives";
  }
}
