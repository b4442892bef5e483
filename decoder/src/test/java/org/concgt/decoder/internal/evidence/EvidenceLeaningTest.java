package org.concgt.decoder.internal.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Noise;
import org.concgt.model.Pool;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.concgt.model.TestedRound;
import org.junit.jupiter.api.Test;

class EvidenceLeaningTest {
  private static Evidence mostlyNegative(Noise noise) {
    Experiment experiment =
        Experiment.of(Problem.of(Items.numbered(4), Sizes.exactly(1)).withNoise(noise), 1);
    Round round = new Round(1, List.of(new Pool("P", Role.SEARCH, ItemSet.of(0))));
    return new Evidence(experiment, List.of(new TestedRound(round, List.of(new Result(1, 2)))));
  }

  @Test
  void onePositiveReadingDecidesWhereOnlyNegativeOnesCanBeWrong() {
    Evidence evidence = mostlyNegative(new Noise(0, 0.05));
    assertThat(evidence.positivePools()).hasSize(1);
    assertThat(evidence.against(Explanation.of(new int[] {0}))).isEmpty();
  }

  @Test
  void theMajorityDecidesWithoutRatesOrWithEqualOnes() {
    assertThat(mostlyNegative(Noise.NONE).negativePools()).hasSize(1);
    assertThat(mostlyNegative(new Noise(0.05, 0.05)).negativePools()).hasSize(1);
  }
}
