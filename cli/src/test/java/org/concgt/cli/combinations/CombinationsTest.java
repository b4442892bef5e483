package org.concgt.cli.combinations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.Rng;
import org.concgt.model.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The quick form of {@link CombinationFigures}. */
class CombinationsTest {
  static LongStream seeds() {
    return LongStream.range(0, 60);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void isRefusedWithAdviceThatWorksOrKeepsItsLimitsAndEnds(long seed) {
    Rng rng = new Rng(seed, "combination", 0);
    Combination combination = new Combination(Flags.draw(rng, 24));
    combination
        .planOrAdvice()
        .ifPresent(
            encoder -> {
              Explanation truth = Mishap.NONE.truth(encoder, rng);
              Findings end =
                  combination.play(
                      encoder, Mishap.NONE.lab(truth, encoder.experiment().problem(), rng));
              assertThat(end.status()).as("%s", combination).isNotEqualTo(Status.INCOMPLETE);
              // A member that may not meet its partners cannot be found.
              boolean hidden =
                  encoder.experiment().items().apart().stream()
                      .anyMatch(pair -> pair.isIn(truth.members().or(truth.inhibitors())));
              assertThat(!hidden && Mishap.isWronglyConfirmed(end, truth))
                  .as("%s", combination)
                  .isFalse();
            });
  }
}
