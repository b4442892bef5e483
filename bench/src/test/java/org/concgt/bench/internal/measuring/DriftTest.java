package org.concgt.bench.internal.measuring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.concgt.model.Experiment;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Measurement;
import org.concgt.model.Pool;
import org.concgt.model.Problem;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.concgt.model.TestedRound;
import org.junit.jupiter.api.Test;

class DriftTest {
  private static final Round ROUND =
      Drift.withBaselines(
          new Round(
              1,
              IntStream.range(0, 21)
                  .mapToObj(item -> new Pool("P" + item, Role.SEARCH, ItemSet.of(item, 21)))
                  .toList()),
          Experiment.of(Problem.of(Items.numbered(22), Sizes.UNKNOWN), 1));

  /** The readings, less what each pool truly costs. */
  private static List<Double> errors(IntToDoubleFunction ofRun) {
    return Drift.measure(
            ROUND,
            1,
            order ->
                TestedRound.measured(
                    order,
                    IntStream.range(0, order.pools().size())
                        .mapToObj(
                            run ->
                                Measurement.of(
                                    run, cost(order.pools().get(run)) + ofRun.applyAsDouble(run)))
                        .toList()))
        .measurements()
        .stream()
        .map(each -> each.value() - cost(ROUND.pools().get(each.pool())))
        .toList();
  }

  private static double cost(Pool pool) {
    return 100.0 * pool.contents().list().get(0);
  }

  @Test
  void aTrendIsTakenOut() {
    assertThat(errors(run -> 2.0 * run))
        .hasSize(25)
        .allSatisfy(error -> assertThat(error).isCloseTo(24, within(0.1)));
  }

  @Test
  void oneSlowRunMakesNoTrend() {
    assertThat(errors(run -> run == 24 ? 500 : 0))
        .filteredOn(error -> Math.abs(error) > 1e-6)
        .containsExactly(500.0);
  }
}
