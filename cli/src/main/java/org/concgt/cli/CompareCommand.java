package org.concgt.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.concgt.encoder.Encoder;
import org.concgt.encoder.Forecast;
import org.concgt.model.Counting;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "compare",
    header = "Show what each design would cost for a problem, and which to pick.",
    description =
        "Pools and rounds are means at the worst admissible sizes. `concgt evaluate` measures"
            + " them.",
    footer = "%nExample:%n  concgt compare --items 1000 --sizes 3,3")
final class CompareCommand implements Callable<Integer> {
  @Mixin private Terminal terminal;
  @Mixin private ProblemOptions options;

  @Override
  public Integer call() {
    Experiment asked = options.experiment();
    Problem problem = asked.problem();
    List<Encoder> fitting = new ArrayList<>();
    List<String> misfits = new ArrayList<>();
    for (Design design : Design.plannable()) {
      Optional<String> objection = Encoder.objection(design, asked);
      objection.ifPresent(reason -> misfits.add(design + " " + reason + "."));
      for (int rounds :
          objection.isPresent()
              ? List.<Integer>of()
              : design == Design.BALANCED ? List.of(1, 2, 3) : List.of(Problem.ANY_ROUNDS)) {
        Experiment experiment =
            new Experiment(
                problem.withRounds(rounds), design, asked.seed(), asked.tuning(), asked.plating());
        if (design != Design.BALANCED || Encoder.objection(design, experiment).isEmpty()) {
          fitting.add(Encoder.of(experiment));
        }
      }
    }
    String bound =
        problem.sizes().isKnown()
            ? " The counting bound is "
                + Words.decimal(Counting.bound(problem.items().count(), problem.sizes()))
                + " pools."
            : "";
    terminal.paragraph("Designs for " + Words.problem(problem) + "." + bound);
    if (!fitting.isEmpty()) {
      terminal.blank();
      terminal.table(
          Stream.concat(
                  Stream.of(List.of("design", "pools", "rounds", "largest pool", "promise")),
                  fitting.stream().map(CompareCommand::row))
              .toList());
    }
    if (!misfits.isEmpty()) {
      terminal.blank();
      terminal.line("These do not apply:");
      misfits.forEach(misfit -> terminal.line("  %s", misfit));
    }
    terminal.blank();
    recommend(fitting, problem.rounds());
    return Main.DONE;
  }

  private void recommend(List<Encoder> fitting, int rounds) {
    Comparator<Encoder> byPools =
        Comparator.comparingDouble(each -> Math.rint(each.forecast().meanPools()));
    Optional<Encoder> pick =
        fitting.stream()
            .filter(
                each -> rounds == Problem.ANY_ROUNDS || each.forecast().meanRounds() < rounds + 0.5)
            .min(byPools);
    String within = rounds == Problem.ANY_ROUNDS ? "" : " within " + Words.count(rounds, "round");
    terminal.line(
        "%s",
        pick.map(each -> "Pick " + flags(each) + ": it takes the fewest pools" + within + ".")
            .orElse("No design applies" + within + "."));
    fitting.stream()
        .min(byPools)
        .filter(
            cheapest ->
                pick.isEmpty()
                    || cheapest.forecast().meanPools() < 0.9 * pick.get().forecast().meanPools())
        .ifPresent(
            cheapest ->
                terminal.line("If rounds are cheap, %s takes fewer still.", flags(cheapest)));
  }

  private static String flags(Encoder encoder) {
    Experiment experiment = encoder.experiment();
    return "--design "
        + experiment.design()
        + (experiment.design() == Design.BALANCED
            ? " --rounds " + experiment.problem().rounds()
            : "");
  }

  private static List<String> row(Encoder encoder) {
    Forecast forecast = encoder.forecast();
    return List.of(
        encoder.experiment().design().toString(),
        figure(forecast.meanPools()),
        figure(forecast.meanRounds()),
        figure(forecast.largestPool()),
        promise(forecast));
  }

  private static String figure(double value) {
    return Double.isNaN(value) ? "varies" : Words.number(value);
  }

  static String promise(Forecast forecast) {
    if (forecast.success() == 1) {
      return forecast.promise();
    }
    return Words.percent(forecast.success())
        + (forecast.promise().isEmpty() ? "" : ", " + forecast.promise());
  }
}
