package org.concgt.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.concgt.bench.internal.SimulatedExperiment;
import org.concgt.encoder.Encoder;
import org.concgt.encoder.ImportedPlan;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.model.Design;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Noise;
import org.concgt.model.Round;
import org.concgt.model.Status;
import org.concgt.oracle.Simulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.sat4j.specs.TimeoutException;

/** Every benchmark and baseline gets the right answer. Nothing is timed. */
class BenchmarksTest {
  /** Problems on which one decode takes too long for a quick test. */
  private static final Set<String> SLOW = Set.of("100000/3+3/130");

  /** Each benchmark of a decoder, with each value of its input's one parameter. */
  static Stream<Arguments> decoders() {
    return Arrays.stream(DecoderBenchmark.class.getMethods())
        .filter(method -> method.isAnnotationPresent(Benchmark.class))
        .flatMap(
            method ->
                Arrays.stream(parameter(method).getAnnotation(Param.class).value())
                    .filter(value -> !SLOW.contains(value))
                    .map(value -> Arguments.of(method, value)));
  }

  private static Field parameter(Method benchmark) {
    return benchmark.getParameterTypes()[0].getFields()[0];
  }

  @ParameterizedTest
  @MethodSource("decoders")
  void decodersFindTheHiddenSets(Method benchmark, String value)
      throws ReflectiveOperationException {
    DecoderBenchmark.Input input =
        (DecoderBenchmark.Input) benchmark.getParameterTypes()[0].getConstructor().newInstance();
    Field parameter = parameter(benchmark);
    parameter.set(input, parameter.getType() == int.class ? Integer.valueOf(value) : value);
    input.cases = input.draw(2);
    for (SimulatedExperiment each : input.cases.all()) {
      Findings findings = (Findings) benchmark.invoke(new DecoderBenchmark(), input);
      assertThat(findings.leading()).contains(each.truth());
      assertThat(findings.status()).matches(Status::isAnswer);
    }
  }

  @Test
  void thePrintedAlgorithmAndTheDecoderFindTheHiddenSets() {
    BaselineBenchmark.Disjunct input = new BaselineBenchmark.Disjunct();
    input.setUp();
    BaselineBenchmark benchmark = new BaselineBenchmark();
    assertThat(benchmark.disjunctAsPrinted(input)).isEqualTo(truths(input.cases));
    assertProven(benchmark.disjunct(input), input.cases);
  }

  @Test
  void sat4jAndTheDecoderProveTheHiddenSets() throws TimeoutException {
    BaselineBenchmark.Exact input = new BaselineBenchmark.Exact();
    input.problem = "96/2+2/50";
    input.setUp();
    BaselineBenchmark benchmark = new BaselineBenchmark();
    assertThat(benchmark.exactBySat4j(input))
        .isEqualTo(truths(input.cases).stream().map(List::of).toList());
    assertProven(benchmark.exact(input), input.cases);
  }

  private static List<Explanation> truths(List<SimulatedExperiment> cases) {
    return cases.stream().map(SimulatedExperiment::truth).toList();
  }

  private static void assertProven(List<Findings> findings, List<SimulatedExperiment> cases) {
    assertThat(findings).allMatch(each -> each.status() == Status.UNIQUE);
    assertThat(findings).map(each -> each.leading().orElseThrow()).isEqualTo(truths(cases));
  }

  /** With too few pools, some cases have one explanation and some have several. */
  @ParameterizedTest
  @ValueSource(strings = {"30/3/16", "30/2+2/22", "30/1-2+1-2/26", "24/1+3/36", "16/1+2+2/28"})
  void sat4jFindsASecondExplanationWhereThereIsOne(String problem) throws TimeoutException {
    Set<Integer> counts = new HashSet<>();
    for (SimulatedExperiment each : new Cases(Design.BALANCED, problem, Noise.NONE, 30).all()) {
      Findings findings = each.decode(Cases.TO_THE_END);
      List<Explanation> all =
          findings.explanations().stream().map(Findings.Weighted::explanation).toList();
      if (findings.allListed()) {
        List<Explanation> found =
            SatSearch.upToTwo(each.experiment().problem(), each.rounds().get(0));
        assertThat(found).doesNotHaveDuplicates().hasSize(Math.min(2, all.size())).isSubsetOf(all);
        counts.add(found.size());
      }
    }
    assertThat(counts).containsExactlyInAnyOrder(1, 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"balanced", "disjunct", "sampling-2"})
  void planningGivesTheFirstRoundOfAPlanThatWorks(String design) {
    PlanningBenchmark benchmark = new PlanningBenchmark();
    benchmark.design = design;
    benchmark.items = 200;
    Round first = benchmark.plan();
    Encoder encoder = Encoder.of(benchmark.experiment());
    Simulator lab =
        SimulatedExperiment.lab(encoder.experiment(), encoder.experiment().problem().sizes(), 0);
    SimulatedExperiment run =
        SimulatedExperiment.run(encoder, first, lab, Cases.TO_THE_END, Loop.Watcher.NONE);
    assertThat(run.decode(Cases.TO_THE_END)).matches(run::isAnsweredBy);
  }

  @Test
  void plansAndItemsComeBackAsWritten() throws IOException {
    FilesBenchmark.Plan input = new FilesBenchmark.Plan();
    input.items = 300;
    input.setUp();
    try {
      FilesBenchmark benchmark = new FilesBenchmark();
      Round round = input.planned.rounds().get(0).round();
      for (int call = 0; call < 2; call++) {
        assertThat(ExperimentFolder.open(benchmark.writePlan(input).path()).rounds())
            .containsExactly(round);
      }
      assertThat(benchmark.readPlan(input)).containsExactly(round);
      ImportedPlan imported = benchmark.importPlan(input);
      assertThat(names(imported.round(), imported.items()))
          .isEqualTo(names(round, input.planned.experiment().items()));
      assertThat(benchmark.readItems(input).names(ItemSet.all(input.items)))
          .isEqualTo(Files.readAllLines(input.names));
    } finally {
      input.tearDown();
    }
  }

  private static List<Set<String>> names(Round round, Items items) {
    return round.pools().stream()
        .map(pool -> Set.copyOf(items.names(pool.contents().list())))
        .toList();
  }

  @Test
  void resultsComeBackAsWritten() throws IOException {
    FilesBenchmark.Results input = new FilesBenchmark.Results();
    input.pools = 100;
    input.setUp();
    try {
      FilesBenchmark benchmark = new FilesBenchmark();
      assertThat(benchmark.readResults(input)).isEqualTo(input.tested.results());
      Files.delete(input.file);
      benchmark.writeResults(input);
      assertThat(benchmark.readResults(input)).isEqualTo(input.tested.results());
    } finally {
      input.tearDown();
    }
  }
}
