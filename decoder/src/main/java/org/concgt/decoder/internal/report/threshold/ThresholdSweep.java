package org.concgt.decoder.internal.report.threshold;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.concgt.decoder.internal.intake.signals.ValueMeaning;
import org.concgt.internal.design.RuleLogic;
import org.concgt.lab.Layout;
import org.concgt.lab.Readings;
import org.concgt.lab.Readings.Reading;
import org.concgt.lab.Readings.Threshold;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.Result;
import org.concgt.model.Round;
import org.concgt.model.TestedRound;

/**
 * Moves a round's threshold outwards past one reading after another, and decodes again, until the
 * answer is another or none. No step is skipped, since an answer that is lost can come back.
 *
 * @param decoder decodes other results on the same terms
 * @param mostSteps how many readings to pass in each direction
 */
public record ThresholdSweep(
    Findings findings,
    List<TestedRound> rounds,
    Function<List<TestedRound>, Findings> decoder,
    int mostSteps) {

  /**
   * Empty without an answer, or unless the round's results are what a threshold made of these
   * readings.
   */
  public Optional<ThresholdRange> range(int round, Readings readings) {
    TestedRound tested = rounds.get(round - 1);
    if (!findings.status().isAnswer()
        || findings.leading().isEmpty()
        || readings.threshold().isEmpty()
        || !readings.results(tested.round()).equals(tested.results())) {
      return Optional.empty();
    }
    Threshold used = readings.threshold().get();
    return Optional.of(
        new ThresholdRange(
            round, used.value(), end(tested, readings, used, -1), end(tested, readings, used, 1)));
  }

  private ThresholdRange.End end(
      TestedRound tested, Readings readings, Threshold used, int direction) {
    double[] ahead =
        readings.readings().stream()
            .filter(reading -> reading.kind() == Layout.Kind.POOL)
            .flatMap(reading -> signal(reading).stream())
            .mapToDouble(signal -> direction * signal.number())
            .filter(value -> Double.isFinite(value) && value >= direction * used.value())
            .distinct()
            .sorted()
            .map(value -> direction * value)
            .toArray();
    for (int step = 0; step < ahead.length; step++) {
      double past = Math.nextAfter(ahead[step], direction * Double.POSITIVE_INFINITY);
      TestedRound moved =
          new TestedRound(
              tested.round(),
              calls(tested.round(), readings, new Threshold(past, used.above(), false)));
      if (moved.equals(tested)) {
        continue;
      }
      if (isRefuted(tested, moved)) {
        return new ThresholdRange.End(ahead[step], false);
      }
      if (step >= mostSteps || !givesTheAnswer(moved)) {
        return new ThresholdRange.End(ahead[step], step >= mostSteps);
      }
    }
    return new ThresholdRange.End(direction * Double.POSITIVE_INFINITY, false);
  }

  /** Where no result may be wrong, one that contradicts the answer ends it, and saves a search. */
  private boolean isRefuted(TestedRound before, TestedRound moved) {
    Explanation answer = findings.leading().orElseThrow();
    return findings.noise().isNone()
        && IntStream.range(0, moved.results().size())
            .anyMatch(
                pool -> {
                  Result result = moved.results().get(pool);
                  return !result.equals(before.results().get(pool))
                      && (answer.isPositive(moved.round().pools().get(pool).contents())
                          ? result.isNegative()
                          : result.isPositive());
                });
  }

  private boolean givesTheAnswer(TestedRound moved) {
    List<TestedRound> all = new ArrayList<>(rounds);
    all.set(moved.round().number() - 1, moved);
    Findings other = decoder.apply(all);
    return other.status().isAnswer()
        && other
            .leading()
            .filter(rule -> RuleLogic.areEquivalent(rule, findings.leading().orElseThrow()))
            .isPresent();
  }

  private static List<Result> calls(Round round, Readings readings, Threshold threshold) {
    Map<String, Result> calls = new HashMap<>();
    for (Reading each :
        Iterables.filter(readings.readings(), it -> it.kind() == Layout.Kind.POOL)) {
      Result call = signal(each).map(signal -> signal.call(threshold)).orElse(each.call());
      calls.merge(each.name(), call, Result::plus);
    }
    return round.pools().stream()
        .map(pool -> calls.getOrDefault(pool.name(), Result.LOST))
        .toList();
  }

  /**
   * The number or the bound, such as {@code <5}, of a reading whose call depends on the threshold.
   */
  private static Optional<ValueMeaning> signal(Reading reading) {
    if (reading.number().isPresent()) {
      return Optional.of(
          new ValueMeaning(ValueMeaning.Kind.NUMBER, reading.number().getAsDouble()));
    }
    return ValueMeaning.of(reading.text(), false, false)
        .filter(
            signal ->
                signal.kind() == ValueMeaning.Kind.UNDER || signal.kind() == ValueMeaning.Kind.OVER)
        .filter(signal -> !reading.call().equals(Result.LOST));
  }
}
