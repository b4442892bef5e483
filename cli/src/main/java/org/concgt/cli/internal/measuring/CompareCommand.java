package org.concgt.cli.internal.measuring;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static org.concgt.cli.internal.terminal.TerminalWording.WORDS;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.concgt.cli.internal.options.ProblemOptions;
import org.concgt.cli.internal.terminal.CommandWording;
import org.concgt.cli.internal.terminal.ExitCode;
import org.concgt.cli.internal.terminal.PlanJson;
import org.concgt.cli.internal.terminal.PoolBound;
import org.concgt.cli.internal.terminal.Progress;
import org.concgt.cli.internal.terminal.Terminal;
import org.concgt.encoder.Comparison;
import org.concgt.encoder.Encoder;
import org.concgt.encoder.Forecast;
import org.concgt.internal.json.Json;
import org.concgt.internal.text.Prose;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "compare",
    header = "Show what each design would cost for a problem, and which to pick.",
    description =
        "Pools and rounds are estimated means at the hardest sizes allowed; `concgt evaluate`"
            + " measures them. The pick keeps within --rounds, and --design plays no part.",
    footer = "%nExample:%n  concgt compare --items 1000 --sizes 3,3")
public final class CompareCommand implements Callable<Integer> {
  @Mixin private Terminal terminal;
  @Mixin private ProblemOptions options;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Override
  public Integer call() {
    Experiment asked = options.experiment();
    Problem problem = asked.problem();
    Comparison comparison =
        Progress.during(terminal.err(), "Comparing", () -> Comparison.of(asked));
    if (json) {
      terminal.json(
          Json.object("designs", Lists.transform(comparison.fitting(), PlanJson::of))
              .with(
                  "pick",
                  comparison.pick().map(pick -> PlanJson.of(pick).with("flags", flags(pick))))
              .with(
                  "objections",
                  comparison.objectionMessages().entrySet().stream()
                      .map(
                          each ->
                              Json.object("design", each.getKey().toString())
                                  .with("objection", WORDS.of(each.getValue())))
                      .toList()));
      return ExitCode.DONE;
    }
    String bound =
        PoolBound.of(problem)
            .map(least -> " The " + least.name() + " is " + least.figure() + " pools.")
            .orElse("");
    terminal.paragraph("Designs for " + CommandWording.problem(problem) + "." + bound);
    terminal.blank();

    if (!comparison.fitting().isEmpty()) {
      List<String> heads = List.of("design", "pools", "rounds", "largest pool", "promise");
      terminal.table(heads, comparison.fitting(), CompareCommand::row);
      terminal.blank();
    }
    if (!comparison.fitting().isEmpty() && problem.screening().signal().isEmpty()) {
      terminal.paragraph(
          "The promises assume "
              + (problem.sizes().isKnown() ? "the stated sizes, and " : "")
              + (problem.noise().isNone()
                  ? "that no result is wrong."
                  : "the stated error rates."));
      terminal.blank();
    }
    object(Maps.transformValues(comparison.objectionMessages(), WORDS::of));
    recommend(comparison, problem);
    return ExitCode.DONE;
  }

  private void object(Map<Design, String> objections) {
    if (!objections.isEmpty()) {
      terminal.line("These do not apply:");
      objections.keySet().stream()
          .collect(
              groupingBy(
                  objections::get, LinkedHashMap::new, mapping(Design::toString, joining(", "))))
          .forEach(
              (reason, designs) ->
                  terminal.bullet(
                      designs + (designs.contains(",") ? ": each " : " ") + reason + "."));
      terminal.blank();
    }
  }

  private void recommend(Comparison comparison, Problem problem) {
    String within =
        problem.rounds() == Problem.ANY_ROUNDS
                || comparison.fitting().isEmpty()
                || !problem.sizesSayAll()
            ? ""
            : " within " + Prose.count(problem.rounds(), "round");
    terminal.paragraph(
        comparison
            .pick()
            .map(pick -> "Pick " + flags(pick) + ": " + merit(pick, problem) + within + ".")
            .orElse("No design applies" + within + "."));
    if (!problem.sizesSayAll()) {
      comparison.pick().stream()
          .flatMap(pick -> CommandWording.remarks(pick).stream())
          .forEach(terminal::paragraph);
    }
    for (Encoder slower : comparison.slower()) {
      terminal.line(
          "In %s, %s takes about %s.",
          Prose.rounds(slower.forecast().meanRounds()),
          flags(slower),
          Prose.count(slower.forecast().meanPools(), "pool"));
    }
  }

  private static String merit(Encoder pick, Problem problem) {
    if (problem.isScreen()) {
      return "it is the one for readings and for many hits";
    }
    if (!problem.sizesSayAll()) {
      return pick.experiment().design().testsOneAtATime()
          ? "it takes the fewest pools, one at a time"
          : "it takes a few rounds, where --rounds any takes fewer pools but tests them one at a"
              + " time";
    }
    return pick.forecast().success() < problem.success()
        ? "these --pools are too few for "
            + Prose.percent(problem.success())
            + ", and it comes nearest"
        : "it takes the fewest pools";
  }

  private static String flags(Encoder encoder) {
    Experiment experiment = encoder.experiment();
    Design design = experiment.design();
    return "--design "
        + design
        + (design.takesStatedRounds()
            ? " --rounds " + experiment.problem().rounds()
            : design.testsOneAtATime() ? " --rounds any" : "");
  }

  private static List<String> row(Encoder encoder) {
    Forecast forecast = encoder.forecast();
    return List.of(
        CommandWording.design(encoder),
        figure(forecast.meanPools()),
        figure(forecast.meanRounds()),
        figure(forecast.largestPool()),
        CommandWording.promise(encoder));
  }

  private static String figure(double value) {
    return Double.isNaN(value) ? "varies" : Prose.number(value);
  }
}
