package org.concgt.decoder.internal.engines.effects;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.decoder.Decoder;
import org.concgt.decoder.Effort;
import org.concgt.model.Effect;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Measurement;
import org.concgt.model.Pool;
import org.concgt.model.Problem;
import org.concgt.model.Rng;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.Screening;
import org.concgt.model.Signal;
import org.concgt.model.Sizes;
import org.concgt.model.Status;
import org.concgt.model.TestedRound;
import org.junit.jupiter.api.Test;

/** Each item of an 8 by 8 grid is in its row, its column and its diagonal. Two items are hits. */
class EffectDecodingTest {
  private static final int SIDE = 8;
  private static final Problem PROBLEM =
      Problem.of(Items.numbered(SIDE * SIDE), Sizes.UNKNOWN)
          .withHitRate(0.03)
          .withSignal(Signal.HIGH);
  private static final ItemSet STRONG = ItemSet.of(10);
  private static final ItemSet WEAK = ItemSet.of(45);
  private static final List<ItemSet> GRID =
      Stream.<IntUnaryOperator>of(
              item -> item / SIDE, item -> item % SIDE, item -> (item / SIDE + item % SIDE) % SIDE)
          .flatMap(
              line ->
                  IntStream.range(0, SIDE)
                      .mapToObj(
                          index ->
                              ItemSet.where(SIDE * SIDE, item -> line.applyAsInt(item) == index)))
          .toList();

  private final Rng rng = new Rng(1, "noise", 0);

  private double signal(ItemSet pool) {
    return (STRONG.isIn(pool) ? 30 : 0) + (WEAK.isIn(pool) ? 12 : 0) + rng.nextGaussian();
  }

  private List<Measurement> readings(List<ItemSet> pools, DoubleUnaryOperator instrument) {
    return IntStream.range(0, pools.size())
        .mapToObj(pool -> Measurement.of(pool, instrument.applyAsDouble(signal(pools.get(pool)))))
        .collect(toCollection(ArrayList::new));
  }

  private static TestedRound round(int number, List<ItemSet> pools, List<Measurement> readings) {
    return TestedRound.measured(
        new Round(
            number,
            IntStream.range(0, pools.size())
                .mapToObj(pool -> new Pool(number + "-" + pool, Role.SEARCH, pools.get(pool)))
                .toList()),
        readings);
  }

  private static Findings decode(Problem problem, TestedRound... rounds) {
    return Decoder.decode(Experiment.of(problem, 1), List.of(rounds));
  }

  private static Findings decode(List<Measurement> readings) {
    return decode(PROBLEM, round(1, GRID, readings));
  }

  private static List<ItemSet> hits(Findings findings) {
    return Lists.transform(findings.effects().hits(), Effect::items);
  }

  private static Effect effect(Findings findings, ItemSet items) {
    return findings.effects().ranked().stream()
        .filter(each -> each.items().equals(items))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void learnsTheBaselineTheNoiseAndEachStrength() {
    Findings findings = decode(readings(GRID, signal -> 500 + 10 * signal));
    assertThat(hits(findings)).containsExactlyInAnyOrder(STRONG, WEAK);
    assertThat(300.0).isBetween(effect(findings, STRONG).low(), effect(findings, STRONG).high());
    assertThat(effect(findings, WEAK).size()).isCloseTo(120, within(25.0));
    assertThat(findings.effects().fit().orElseThrow().baseline()).isCloseTo(500, within(8.0));
    assertThat(findings.effects().fit().orElseThrow().noise()).isBetween(5.0, 18.0);
    assertThat(findings.status()).isIn(Status.LIKELY, Status.INCOMPLETE);
  }

  @Test
  void aFallingSignalHasPositiveEffects() {
    Findings findings =
        decode(
            PROBLEM.withSignal(Signal.LOW), round(1, GRID, readings(GRID, signal -> 100 - signal)));
    assertThat(hits(findings)).containsExactlyInAnyOrder(STRONG, WEAK);
    assertThat(effect(findings, STRONG).size()).isCloseTo(30, within(5.0));
  }

  @Test
  void outlastsAStrayALostWellAndWellsBeyondTheRange() {
    List<Measurement> readings = readings(GRID, signal -> 100 + signal);
    readings.replaceAll(
        each ->
            each.value() > 120
                ? new Measurement(each.pool(), "", 120, Measurement.Range.ABOVE)
                : each);
    readings.set(0, Measurement.of(0, 117));
    readings.remove(3);
    Findings findings = decode(readings);
    assertThat(hits(findings)).containsExactlyInAnyOrder(STRONG, WEAK);
    assertThat(effect(findings, STRONG).high()).isGreaterThan(30);
    assertThat(findings.suspectPools()).containsExactly("1-0");
  }

  @Test
  void eachPlateHasItsOwnBaseline() {
    List<Measurement> readings = readings(GRID, signal -> 100 + signal);
    readings(GRID, signal -> 115 + signal)
        .forEach(
            each ->
                readings.add(new Measurement(each.pool(), "second", each.value(), each.range())));
    Findings findings = decode(readings);
    assertThat(hits(findings)).containsExactlyInAnyOrder(STRONG, WEAK);
    assertThat(findings.suspectPools()).isEmpty();
  }

  @Test
  void saysOneOfTheseWhereThePoolsCannotTellTwoItemsApart() {
    ItemSet twin = ItemSet.of(11);
    List<ItemSet> pools =
        GRID.stream().map(pool -> STRONG.isIn(pool) ? pool.or(twin) : pool.minus(twin)).toList();
    Findings findings = decode(PROBLEM, round(1, pools, readings(pools, signal -> 100 + signal)));
    assertThat(hits(findings)).containsExactly(WEAK);
    assertThat(findings.effects().alternatives())
        .singleElement()
        .satisfies(group -> assertThat(group.candidates()).containsExactlyInAnyOrder(STRONG, twin));
    assertThat(effect(findings, twin).probability()).isCloseTo(0.5, within(0.12));
    assertThat(findings.status()).isEqualTo(Status.INCOMPLETE);
  }

  @Test
  void onlyAPoolOfItsOwnThatAgreesConfirmsAHit() {
    TestedRound first = round(1, GRID, readings(GRID, signal -> 100 + signal));
    TestedRound again = round(2, GRID, readings(GRID, signal -> 96 + signal));
    assertThat(decode(PROBLEM, first, again).status()).isEqualTo(Status.LIKELY);

    List<ItemSet> alone = List.of(STRONG, WEAK, ItemSet.of(0), ItemSet.of(1), ItemSet.of(2));
    List<Measurement> readings = readings(alone, signal -> 104 + signal);
    Findings agreeing = decode(PROBLEM, first, again, round(3, alone, readings));
    assertThat(agreeing.status()).isEqualTo(Status.CONFIRMED);
    assertThat(agreeing.effects().hits()).hasSize(2).allMatch(Effect::testedAlone);

    readings.set(1, Measurement.of(1, 104));
    assertThat(decode(PROBLEM, first, again, round(3, alone, readings)).status())
        .isIn(Status.LIKELY, Status.INCOMPLETE);
  }

  @Test
  void anEffectBelowTheStatedLeastIsNoHit() {
    Problem picky =
        PROBLEM.withScreening(
            new Screening(
                Optional.of(Signal.HIGH), OptionalDouble.of(22), OptionalDouble.of(0.03)));
    assertThat(hits(decode(picky, round(1, GRID, readings(GRID, signal -> 100 + signal)))))
        .containsExactly(STRONG);
  }

  @Test
  void claimsNothingOfAConstantSignalOrOfAFewWells() {
    Findings constant = decode(readings(GRID, signal -> 7));
    assertThat(constant.status()).isEqualTo(Status.AMBIGUOUS);
    assertThat(constant.reason()).contains("Every well has the same reading");

    Findings few = decode(readings(GRID, signal -> 100 + signal).subList(0, 6));
    assertThat(few.status()).isEqualTo(Status.AMBIGUOUS);
    assertThat(few.reason()).contains("too few to learn the noise");
    assertThat(few.effects().ranked()).isEmpty();
  }

  @Test
  void threadsChangeNothing() {
    TestedRound round = round(1, GRID, readings(GRID, signal -> 100 + signal));
    assertThat(
            Decoder.decode(
                    Experiment.of(PROBLEM, 1), List.of(round), Effort.REPEATABLE.withThreads(3))
                .effects())
        .isEqualTo(decode(PROBLEM, round).effects());
  }
}
