package org.concgt.oracle;

import com.google.common.collect.Maps;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.concgt.internal.design.RuleLogic;
import org.concgt.lab.Layout;
import org.concgt.model.Contents;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Measurement;
import org.concgt.model.Pool;
import org.concgt.model.Result;
import org.concgt.model.Rng;
import org.concgt.model.Round;
import org.concgt.model.Signal;
import org.concgt.model.TestedRound;

/**
 * Measures pools against a known hidden rule, each of whose tuples has a strength. An inhibitor
 * cancels the whole signal. A round's noise depends on the seed and its number alone. It shares
 * nothing with the decoder's model.
 */
public record ReadingSimulator(Explanation truth, Signal signal, SimulatedAssay assay, long seed)
    implements Oracle {
  /**
   * For each item that works alone, and each choice of partners, how far from the baseline a pool
   * of just those reads.
   */
  public Map<ItemSet, Double> effects() {
    Map<ItemSet, Double> strengths = strengths();
    return Maps.toMap(strengths.keySet(), tuple -> signalOf(tuple, strengths));
  }

  private Map<ItemSet, Double> strengths() {
    Rng rng = new Rng(seed, "strengths", 0);
    Map<ItemSet, Double> strengths = new LinkedHashMap<>();
    for (List<ItemSet> cause : assay.strongest() == 0 ? List.<List<ItemSet>>of() : truth.causes()) {
      RuleLogic.tuples(cause)
          .forEach(
              tuple ->
                  strengths.put(
                      tuple,
                      assay.weakest()
                          * StrictMath.pow(assay.strongest() / assay.weakest(), rng.nextDouble())));
    }
    return strengths;
  }

  private double signalOf(Contents pool, Map<ItemSet, Double> strengths) {
    DoubleSummaryStatistics held =
        strengths.entrySet().stream()
            .filter(each -> each.getKey().isIn(pool))
            .mapToDouble(Map.Entry::getValue)
            .summaryStatistics();
    return held.getCount() == 0 || truth.inhibitors().meets(pool)
        ? 0
        : (held.getMax() + (1 - assay.saturation()) * (held.getSum() - held.getMax()))
            / StrictMath.pow(pool.expectedSize(), assay.fading());
  }

  /** Whether each pool holds any signal. */
  @Override
  public List<Result> test(Round round) {
    Map<ItemSet, Double> strengths = strengths();
    return round.pools().stream()
        .map(pool -> Result.of(signalOf(pool.contents(), strengths) > 0))
        .toList();
  }

  @Override
  public TestedRound measure(Round round) {
    Map<ItemSet, Double> strengths = strengths();
    Rng rng = new Rng(seed, "readings", round.number());
    List<Measurement> measurements = new ArrayList<>();
    for (Pool pool : round.pools()) {
      boolean stray = rng.nextDouble() < assay.strays();
      double strength =
          stray
              ? rng.nextDouble() * Math.max(assay.strongest(), 25 * assay.noise())
              : signalOf(pool.contents(), strengths);
      measurements.add(read(measurements.size(), strength, round.number(), rng));
    }
    return TestedRound.measured(round, measurements);
  }

  /** Each pool's name, and what it reads as an instrument would write it. */
  List<Map.Entry<String, String>> texts(Round round) {
    return measure(round).measurements().stream()
        .map(each -> Map.entry(round.pools().get(each.pool()).name(), text(each)))
        .toList();
  }

  /** The same for the controls among a round's wells. */
  Map<String, String> controlTexts(int round, List<Layout.Spot> spots) {
    Map<String, String> texts = new LinkedHashMap<>();
    Rng rng = new Rng(seed, "controls", round);
    spots.stream()
        .filter(spot -> spot.kind() != Layout.Kind.POOL)
        .forEach(
            spot ->
                texts.put(
                    spot.pool(),
                    text(control(spot.kind() == Layout.Kind.POSITIVE_CONTROL, round, rng))));
    return texts;
  }

  private static String text(Measurement measurement) {
    return measurement.range() == Measurement.Range.WITHIN
        ? new BigDecimal(measurement.value(), new MathContext(6)).toPlainString()
        : "Undetermined";
  }

  /** A control well of a round. A positive one is as strong as the strongest effect can be. */
  private Measurement control(boolean positive, int round, Rng rng) {
    return read(
        Measurement.BLANK,
        positive ? Math.max(assay.strongest(), 25 * assay.noise()) : 0,
        round,
        rng);
  }

  private Measurement read(int pool, double strength, int round, Rng rng) {
    double baseline =
        assay.baseline() + assay.plateShift() * new Rng(seed, "baseline", round).nextGaussian();
    double value =
        baseline
            + signal.sign()
                * (strength * (1 + assay.relativeNoise() * rng.nextGaussian())
                    + assay.noise() * rng.nextGaussian());
    return signal == Signal.CT && (strength == 0 || value > assay.baseline())
        ? new Measurement(pool, "", Double.POSITIVE_INFINITY, Measurement.Range.ABOVE)
        : Measurement.of(pool, value);
  }
}
