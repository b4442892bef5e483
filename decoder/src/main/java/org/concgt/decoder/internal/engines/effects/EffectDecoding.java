package org.concgt.decoder.internal.engines.effects;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concgt.decoder.internal.assay.CallResponse;
import org.concgt.decoder.internal.assay.CertainCalls;
import org.concgt.decoder.internal.assay.WellReadings;
import org.concgt.decoder.internal.engines.effects.chains.EffectSampler;
import org.concgt.decoder.internal.engines.effects.chains.Expectation;
import org.concgt.decoder.internal.engines.effects.chains.LeastEffect;
import org.concgt.decoder.internal.engines.effects.chains.Samples;
import org.concgt.decoder.internal.engines.effects.chains.Wells;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.decoder.internal.evidence.Facts.Kind;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.internal.design.EffectsSought;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.Prose;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Measurement;
import org.concgt.model.Problem;
import org.concgt.model.Signal;

/**
 * Decodes a screen: readings, or calls with many hits.
 *
 * <p><b>Precondition:</b> none. It takes any pools.
 *
 * <p><b>Guarantee:</b> none; it gives probabilities, under the model of {@link ReadingResponse}.
 *
 * <p><b>Idea:</b> a well's signal comes from a short list of items and pairs, each with a strength.
 * {@link EffectSampler} draws such lists together with all that is unknown of the assay.
 */
public final class EffectDecoding {
  /** With fewer wells, noise and effects cannot be told apart. */
  private static final int FEWEST_WELLS = 8;

  private EffectDecoding() {}

  public static Facts decode(Evidence evidence, SearchBudget budget) {
    Optional<Signal> signal = evidence.problem().screening().signal();
    return signal.isPresent()
        ? ofReadings(
            evidence,
            new WellReadings(signal.get(), evidence.rounds(), evidence.provenance().ofASearch()),
            budget)
        : ofCalls(evidence, budget);
  }

  private static Facts ofCalls(Evidence evidence, SearchBudget budget) {
    List<Evidence.Test> tests =
        evidence.tests().stream()
            .filter(test -> evidence.assay().logOdds(test.result()) != 0)
            .toList();
    if (tests.isEmpty()) {
      return Facts.of(Kind.UNDECIDED, "No pool has a result.");
    }
    Wells wells =
        new Wells(evidence.items(), Lists.transform(tests, test -> test.contents().list()));
    Samples samples =
        sampler(evidence, wells, budget)
            .ofCalls(
                new CallResponse(
                    tests.stream().mapToDouble(test -> evidence.assay().logOdds(test.result()))));
    List<Evidence.Test> against =
        IntStream.range(0, tests.size())
            .filter(
                well ->
                    (samples.predicted[well] > samples.count / 2.0) != tests.get(well).isPositive())
            .mapToObj(tests::get)
            .toList();
    EffectSummary summary = new EffectSummary(samples, wells);
    // Errors at the stated rates need no explaining.
    return new ScreenFacts(
            evidence, summary, summary.all(), summary.alternatives(), Optional.empty())
        .facts(against, evidence.assay() instanceof CertainCalls ? against : List.of());
  }

  private static Facts ofReadings(Evidence evidence, WellReadings readings, SearchBudget budget) {
    if (readings.count() == 0) {
      return Facts.of(Kind.UNDECIDED, "No pool has a reading.");
    }
    if (!readings.vary()) {
      boolean nothingAmplified =
          evidence.problem().screening().signal().orElseThrow() == Signal.CT
              && evidence.rounds().stream()
                  .flatMap(round -> round.measurements().stream())
                  .allMatch(each -> each.range() == Measurement.Range.ABOVE);
      return nothingAmplified
          ? Facts.of(Kind.NO_EFFECT, "No pool amplified.")
          : Facts.of(
              Kind.UNDECIDED,
              "Every well has the same reading, so neither the noise nor any effect can be learnt."
                  + " Check that these are the instrument's readings, and that the assay worked.");
    }
    if (readings.count() < FEWEST_WELLS) {
      List<ItemSet> again =
          evidence.tests().stream().map(test -> test.contents().list()).distinct().toList();
      return Facts.of(
          Kind.UNDECIDED,
          Text.of(
              "%s are too few to learn the noise from; it takes %d or more.",
              Prose.count(readings.count(), "reading"), FEWEST_WELLS),
          evidence.rounds().size() < FEWEST_WELLS
              ? new Lead.Candidates(List.of(), again, List.of())
              : new Lead.Closed());
    }
    Wells wells =
        new Wells(
            evidence.items(),
            IntStream.range(0, readings.count())
                .map(readings::test)
                .mapToObj(
                    test ->
                        test == Measurement.BLANK
                            ? ItemSet.EMPTY
                            : evidence.tests().get(test).contents().list())
                .toList());
    if (EffectsSought.of(evidence.problem()).form() == EffectsSought.Form.RULE) {
      return new RuleFromReadings(evidence, readings, wells, budget).facts();
    }
    EffectSummary summary =
        new EffectSummary(sampler(evidence, wells, budget).ofReadings(readings, 1), wells);
    AssayFit fit = new AssayFit(evidence, readings, summary.samples());
    return new ScreenFacts(
            evidence, summary, summary.all(), summary.alternatives(), Optional.of(fit.fit()))
        .facts(fit.strays(), fit.unexplained());
  }

  private static EffectSampler sampler(Evidence evidence, Wells wells, SearchBudget budget) {
    LeastEffect least = LeastEffect.of(evidence.problem(), evidence.rounds().get(0).round());
    return sampler(
        evidence,
        wells,
        evidence.provenance().ofASearch() ? least.ofCosts() : least,
        Optional.empty(),
        budget);
  }

  static EffectSampler sampler(
      Evidence evidence,
      Wells wells,
      LeastEffect least,
      Optional<EffectSampler.Given> given,
      SearchBudget budget) {
    Problem problem = evidence.problem();
    EffectsSought sought = EffectsSought.of(problem);
    Expectation expected =
        new Expectation(
            sought.expectedHits(),
            sought.form() == EffectsSought.Form.ITEMS_AND_PAIRS,
            problem.bounds().inhibitors() > 0,
            problem.sizes().hasKinds() ? problem.items().kinds() : List.of());
    return new EffectSampler(
        new EffectSampler.Model(wells, expected, least, given),
        evidence.experiment().seed(),
        budget);
  }
}
