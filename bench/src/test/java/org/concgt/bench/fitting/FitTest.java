package org.concgt.bench.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.concgt.encoder.Encoder;
import org.concgt.encoder.Forecast;
import org.concgt.model.Problem;
import org.concgt.model.Rng;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitTest {
  @ParameterizedTest
  @EnumSource(Fit.Scale.class)
  void recoversTheConstantsOfAFormulaWithAKinkFromScatteredMeasurements(Fit.Scale scale) {
    Constant slope = Constant.literal("slope", 1);
    Constant offset = Constant.literal("offset", 10);
    Constant floor = Constant.literal("floor", 30);
    Rng rng = new Rng(1, "scatter", 0);
    List<Fit.Case> cases = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      double x = i / 10.0;
      cases.add(
          new Fit.Case(
              "",
              Math.max(20, 2.5 * x + 4) * (0.98 + 0.04 * rng.nextDouble()),
              () -> Math.max(floor.value(), slope.value() * x + offset.value())));
    }

    double[] best = new Fit(List.of(slope, offset, floor), scale, cases).best();

    assertThat(best[0]).isCloseTo(2.5, within(0.02));
    assertThat(best[1]).isCloseTo(4, within(0.3));
    assertThat(best[2]).isCloseTo(20, within(0.2));
    assertThat(slope.value()).as("set back for the next simulation").isEqualTo(1);
  }

  @Test
  void aScanMeasuresAtEachValueAndSetsTheSettingBack() {
    Constant setting = Constant.literal("setting", 3);

    Scan scan = new Scan(setting, List.of(1.0, 6.0), "cost", () -> 10 * setting.value());

    assertThat(scan.costs()).containsExactly(entry(1.0, 10.0), entry(3.0, 30.0), entry(6.0, 60.0));
    assertThat(setting.value()).isEqualTo(3);
  }

  @Test
  void whatIsFittedForAMatrixIsThePlansOwnForecast() {
    Problem problem = Cases.problem(48, "1,2");
    Forecast forecast = Cases.balanced(problem).forecast();

    assertThat(MatrixFits.laterPools(problem, 1).get(0).forecast().getAsDouble())
        .isCloseTo(forecast.meanPools() - forecast.pools(), within(1e-9));
  }

  @Test
  void whatIsFittedForACoveringIsThePlansOwnForecast() {
    Encoder encoder = Cases.balanced(Cases.capped(25, "1,1", 5));
    Forecast forecast = encoder.forecast();

    assertThat(Cases.startsWithCovering(encoder)).isTrue();
    assertThat(CoveringFits.laterPools(encoder).forecast().getAsDouble())
        .isCloseTo(forecast.meanPools() - forecast.pools(), within(1e-9));
  }

  /** The compiler does not notice a renamed private member. A family looks them up as it loads. */
  @ParameterizedTest
  @ValueSource(
      classes = {
        MatrixFits.class,
        CoveringFits.class,
        ConfirmationFits.class,
        GuidedFits.class,
        NoisyPlanFits.class,
        SequentialFits.class,
        DecodingFits.class,
        SettingScans.class
      })
  void theConstantsAndFormulasThatAFamilyNamesExist(Class<?> family) {
    assertThatCode(() -> Class.forName(family.getName())).doesNotThrowAnyException();
  }
}
