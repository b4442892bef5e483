package org.concgt.decoder.internal.engines.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.concgt.decoder.Effort;
import org.concgt.decoder.internal.engines.posterior.NearestExplanation;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.model.Explanation;
import org.concgt.model.Noise;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.junit.jupiter.api.Test;

class NearestExplanationTest {
  private static Explanation nearest(Evidence evidence, Effort effort) {
    return NearestExplanation.find(evidence, new SearchBudget(effort));
  }

  @Test
  void contradictsAsFewResultsAsAnySets() {
    for (String text : List.of("3", "2-2,2-2", "2,3", "1-1,3-3", "1,2,2")) {
      Sizes sizes = Sizes.parse(text, false);
      for (int seed = 0; seed < 6; seed++) {
        Round round = NoisyCase.round(8, 20, 0.45, seed);
        Evidence evidence = NoisyCase.draw(8, sizes, new Noise(0.2, 0.2), round, seed).evidence();
        IntSummaryStatistics all = new IntSummaryStatistics();
        NoisyCase.forEachAssignment(8, sizes, sets -> all.accept(evidence.against(sets).size()));
        Explanation found = nearest(evidence, Effort.REPEATABLE);
        assertThat(sizes.admits(found.sizes())).isTrue();
        assertThat(evidence.against(found)).hasSize(all.getMin());
      }
    }
  }

  @Test
  void findsTheSetsAmongManyItems() {
    Round round = NoisyCase.round(30_000, 130, 0.34, 1);
    for (int seed = 0; seed < 3; seed++) {
      NoisyCase drawn = NoisyCase.draw(30_000, Sizes.exactly(3, 3), Noise.NONE, round, seed);
      assertThat(nearest(drawn.evidence(), Effort.REPEATABLE)).isEqualTo(drawn.truth());
    }
  }

  @Test
  void answersWithoutAnyTimeOrSpareItems() {
    Sizes sizes = Sizes.exactly(2, 3);
    Round round = NoisyCase.round(5, 8, 0.4, 1);
    Evidence evidence = NoisyCase.draw(5, sizes, new Noise(0.3, 0.3), round, 1).evidence();
    for (Effort effort : List.of(new Effort(Duration.ZERO, 1, 1, share -> {}), Effort.REPEATABLE)) {
      assertThat(nearest(evidence, effort).sizes()).containsExactlyInAnyOrder(2, 3);
    }
  }
}
