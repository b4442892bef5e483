package org.concgt.decoder.internal.assay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.concgt.model.ItemSet;
import org.concgt.model.Measurement;
import org.concgt.model.Pool;
import org.concgt.model.Rng;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.Signal;
import org.concgt.model.TestedRound;
import org.junit.jupiter.api.Test;

class ReadingResponseTest {
  @Test
  void manyStrengthsAtOnceGiveWhatEachGivesAlone() {
    Rng rng = new Rng(1, "readings", 0);
    List<Pool> pools =
        IntStream.range(0, 12)
            .mapToObj(pool -> new Pool("P" + pool, Role.SEARCH, ItemSet.all(pool + 1)))
            .toList();
    List<Measurement> wells =
        new ArrayList<>(List.of(new Measurement(0, "", 130, Measurement.Range.ABOVE)));
    for (int pool = 1; pool < pools.size(); pool++) {
      for (int replicate = 0; replicate <= pool % 8; replicate++) {
        wells.add(Measurement.of(pool, 100 + pool % 3 * 9 + rng.nextGaussian()));
      }
    }
    WellReadings readings =
        new WellReadings(Signal.HIGH, List.of(TestedRound.measured(new Round(1, pools), wells)));
    ReadingResponse response =
        new ReadingResponse(
            readings, wells.stream().mapToInt(well -> well.pool() + 1).toArray(), 0.2);
    double[] strengths = {0.5, 3, 9, 18, 200};
    for (int well = 0; well < wells.size(); well++) {
      response.learn(new double[wells.size()], new double[wells.size()], rng);
      for (double lowered : new double[] {0, 4}) {
        double[] together = strengths.clone();
        response.likelihoods(well, together, together.length, lowered);
        for (int i = 0; i < strengths.length; i++) {
          assertThat(together[i])
              .isCloseTo(response.likelihood(well, strengths[i], lowered), withinPercentage(1e-7));
        }
      }
    }
  }
}
