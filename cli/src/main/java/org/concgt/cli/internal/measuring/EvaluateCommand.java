package org.concgt.cli.internal.measuring;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.concgt.bench.Evaluation;
import org.concgt.bench.Figures;
import org.concgt.bench.HitCounts;
import org.concgt.bench.Loop;
import org.concgt.bench.Trials;
import org.concgt.cli.internal.options.AssayOptions;
import org.concgt.cli.internal.options.ProblemOptions;
import org.concgt.cli.internal.terminal.CommandWording;
import org.concgt.cli.internal.terminal.ExitCode;
import org.concgt.cli.internal.terminal.PoolBound;
import org.concgt.cli.internal.terminal.Progress;
import org.concgt.cli.internal.terminal.Terminal;
import org.concgt.decoder.Effort;
import org.concgt.encoder.Encoder;
import org.concgt.internal.json.Json;
import org.concgt.internal.text.Prose;
import org.concgt.model.Counting;
import org.concgt.model.Experiment;
import org.concgt.model.InputException;
import org.concgt.model.Problem;
import org.concgt.model.Sizes;
import org.concgt.oracle.SimulatedAssay;
import org.concgt.oracle.internal.simulation.TruthSizes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "evaluate",
    header = "Measure a plan's success, pools and rounds by simulation.",
    description =
        "Each trial draws hidden sets and runs the plan to its end. All figures but the time are"
            + " the same for any number of threads.",
    footer =
        "%nExample:%n  concgt evaluate --items 1000 --sizes 3,3 --truth-sizes 1,3 --trials 2000")
public final class EvaluateCommand implements Callable<Integer> {
  @Mixin private Terminal terminal;
  @Mixin private ProblemOptions options;

  @Option(names = "--trials", paramLabel = "K", description = "How many trials. Default: 1000.")
  private int count = 1000;

  @Mixin private TruthOptions truth;
  @Mixin private AssayOptions assay;

  @Option(names = "--flip", description = "Make one result of each trial wrong.")
  private boolean flip;

  @Option(
      names = "--oversize",
      description = "Give one set of each trial a member more than its size allows.")
  private boolean oversize;

  @Option(
      names = "--until-confirmed",
      description = "After the plan's rounds, follow `next` for as long as it offers pools.")
  private boolean untilConfirmed;

  @Option(names = "--threads", paramLabel = "K", description = "Default: all cores.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Override
  public Integer call() {
    if (threads < 1 || threads > 1024) {
      throw new InputException("--threads is %d; give 1 to 1024.", threads);
    }
    Encoder encoder = Progress.during(terminal.err(), "Planning", options::encoder);
    Problem problem = encoder.experiment().problem();
    TruthSizes hidden = truth.sizes(problem);
    List<Sizes> causes = hidden.causes();
    Trials trials =
        new Trials(
            count,
            causes.get(0),
            flip,
            oversize,
            untilConfirmed ? Loop.Until.CONFIRMED : Loop.Until.PLAN_ENDS,
            causes.subList(1, causes.size()),
            hidden.inhibitors(),
            assay
                .change()
                .map(
                    change ->
                        change.apply(
                            SimulatedAssay.of(
                                problem
                                    .screening()
                                    .signal()
                                    .orElseThrow(
                                        () ->
                                            new InputException(
                                                "Strengths and noise are for readings; add"
                                                    + " --signal, or give error rates"
                                                    + " instead."))))));
    Figures figures;
    try (Progress progress = new Progress(terminal.err(), "Evaluating")) {
      Effort effort =
          new Effort(
              Effort.REPEATABLE.timeLimit(), Effort.REPEATABLE.maxSteps(), threads, progress);
      figures = Evaluation.run(encoder, encoder.first(), trials, effort);
    }
    double bound =
        problem.sizes().isKnown()
            ? Counting.bound(problem)
            : Counting.bound(problem.items().count(), causes.get(0));
    if (json) {
      printJson(encoder, figures, bound);
    } else {
      print(encoder, figures, bound);
    }
    return ExitCode.DONE;
  }

  private void printJson(Encoder encoder, Figures figures, double bound) {
    Figures.Interval interval = figures.interval(figures.correct());
    Map<String, Integer> statuses = new LinkedHashMap<>();
    figures.statuses().forEach((status, times) -> statuses.put(status.toString(), times));
    terminal.json(
        Json.object("trials", figures.trials())
            .with("correct", figures.correct())
            .with("wrong_claims", figures.wrongClaims())
            .with("mean_tests", figures.meanTests())
            .with("max_tests", figures.maxTests())
            .with("mean_rounds", figures.meanRounds())
            .with("bound", bound)
            .with(
                "covering_bound",
                PoolBound.covering(encoder.experiment().problem()).map(PoolBound::pools))
            .with("mean_decode_ms", figures.meanDecodeMillis())
            .with("success_interval", List.of(interval.low(), interval.high()))
            .with("expected_success", encoder.forecast().success())
            .with("statuses", statuses)
            .with(
                "hits_by_round",
                figures.hitsByRound().isEmpty()
                    ? null
                    : Lists.transform(
                        figures.hitsByRound(),
                        hits ->
                            Json.object("real", hits.real())
                                .with("named", hits.named())
                                .with("right", hits.right())
                                .with("intervals_held", hits.held())
                                .with("trials_with_a_wrong_hit", hits.trialsWithAWrongHit())))
            .with("seed", encoder.experiment().seed()));
  }

  private void print(Encoder encoder, Figures figures, double bound) {
    Experiment experiment = encoder.experiment();
    // A reading tells more than yes or no, so the counting bound does not hold for it.
    boolean calls = experiment.problem().screening().signal().isEmpty();
    String higher =
        PoolBound.covering(experiment.problem())
            .filter(covering -> !calls || covering.pools() > bound)
            .or(() -> Optional.of(new PoolBound("counting bound", bound)).filter(counting -> calls))
            .map(each -> "; the " + each.name() + " is " + each.figure())
            .orElse("");
    terminal.paragraph(
        "%s of the %s design on %s (seed %s).",
        Prose.count(figures.trials(), "trial"),
        CommandWording.design(encoder),
        CommandWording.problem(experiment.problem()),
        experiment.seed());
    terminal.blank();
    String statuses =
        figures.statuses().entrySet().stream()
            .map(each -> Prose.number(each.getValue()) + " " + each.getKey())
            .collect(joining(", "));
    String pools = Prose.format("mean %,.1f, at most %,d", figures.meanTests(), figures.maxTests());
    String rounds =
        Prose.format("mean %,.1f, at most %,d", figures.meanRounds(), figures.maxRounds());
    BigDecimal millis = BigDecimal.valueOf(figures.meanDecodeMillis()).round(new MathContext(3));
    terminal.table(
        List.of(
            List.of("Right answers", share(figures, figures.correct())),
            List.of("Expected", CommandWording.promise(encoder)),
            List.of("Wrong claims", share(figures, figures.wrongClaims())),
            List.of("Statuses", statuses),
            List.of("Pools", pools + higher),
            List.of("Rounds", rounds),
            List.of("Decoding", millis.toPlainString() + " ms a trial")));
    if (!figures.hitsByRound().isEmpty()) {
      printHits(figures);
    }
  }

  private void printHits(Figures figures) {
    BiFunction<Integer, Integer, String> part =
        (some, all) -> all == 0 ? "-" : Prose.format("%.1f%% of %,d", 100.0 * some / all, all);
    terminal.blank();
    terminal.table(
        List.of(
            "after round",
            "effects found",
            "hits that are real",
            "intervals that hold",
            "trials with a wrong hit"),
        IntStream.range(0, figures.hitsByRound().size()).boxed().toList(),
        round -> {
          HitCounts hits = figures.hitsByRound().get(round);
          return List.of(
              Integer.toString(round + 1),
              part.apply(hits.right(), hits.real()),
              part.apply(hits.right(), hits.named()),
              part.apply(hits.held(), hits.right()),
              part.apply(hits.trialsWithAWrongHit(), figures.trials()));
        });
  }

  private static String share(Figures figures, int times) {
    Figures.Interval interval = figures.interval(times);
    return Prose.format(
        "%,d (%.2f%%; 95%% interval %.2f%% to %.2f%%)",
        times, 100.0 * times / figures.trials(), 100 * interval.low(), 100 * interval.high());
  }
}
