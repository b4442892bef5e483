package org.concgt.decoder.internal.engines.effects;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.concgt.decoder.internal.assay.WellReadings;
import org.concgt.decoder.internal.engines.effects.chains.Samples;
import org.concgt.decoder.internal.engines.effects.chains.Samples.Unknown;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.model.Contents;
import org.concgt.model.Effects;
import org.concgt.model.Measurement;

/** What samples say of the assay, and of each well. */
record AssayFit(Evidence evidence, WellReadings readings, Samples samples) {
  Effects.Fit fit() {
    ToDoubleFunction<Unknown> learnt = unknown -> EffectSummary.rounded(samples.median(unknown));
    List<Effects.Prediction> wells =
        pools()
            .mapToObj(
                well ->
                    new Effects.Prediction(
                        test(well).pool().name(),
                        readings.asRead(readings.value(well)),
                        mean(samples.predicted[well]),
                        mean(samples.baselines[well]),
                        isStray(well)))
            .toList();
    return new Effects.Fit(
        wells.isEmpty() ? 0 : wells.get(0).baseline(),
        learnt.applyAsDouble(Unknown.NOISE),
        learnt.applyAsDouble(Unknown.RELATIVE_NOISE),
        learnt.applyAsDouble(Unknown.LEAST_EFFECT),
        learnt.applyAsDouble(Unknown.SATURATION),
        learnt.applyAsDouble(Unknown.FADING),
        wells);
  }

  /** To a hundredth of the noise, however large the baseline is. */
  private double mean(double sum) {
    int decimals =
        2
            - (int)
                Math.floor(
                    StrictMath.log10(
                        requireNonNull(samples.unknowns.get(Unknown.NOISE)).getDouble(0)));
    return BigDecimal.valueOf(readings.asRead(sum / samples.count))
        .setScale(decimals, RoundingMode.HALF_EVEN)
        .doubleValue();
  }

  /** The pools with a reading that no effect explains. */
  List<Evidence.Test> strays() {
    return pools().filter(this::isStray).mapToObj(this::test).distinct().toList();
  }

  /**
   * The pools that have more signal than the effects explain, in every well and each time that they
   * were tested.
   */
  List<Evidence.Test> unexplained() {
    Set<Contents> explained =
        pools()
            .filter(
                well ->
                    !isStray(well)
                        || readings.value(well) < samples.predicted[well] / samples.count)
            .mapToObj(well -> test(well).contents())
            .collect(toSet());
    return strays().stream().filter(test -> !explained.contains(test.contents())).toList();
  }

  private IntStream pools() {
    return IntStream.range(0, readings.count())
        .filter(well -> readings.test(well) != Measurement.BLANK);
  }

  private Evidence.Test test(int well) {
    return evidence.tests().get(readings.test(well));
  }

  private boolean isStray(int well) {
    return samples.strays[well] > samples.count / 2.0;
  }
}
