package org.concgt.decoder.internal.engines.effects.chains;

import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import java.util.stream.IntStream;
import org.concgt.decoder.internal.assay.ReadingResponse;
import org.concgt.decoder.internal.assay.WellResponse;
import org.concgt.decoder.internal.engines.effects.chains.Samples.Unknown;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.model.ItemSet;
import org.concgt.model.Rng;
import org.jspecify.annotations.Nullable;

/** One chain from its start: it anneals, settles, and then takes a sample after each sweep. */
final class ChainRun {
  /** The noise is first taken for this much larger than it is. */
  private static final double FIRST_LOOSENESS = 3;

  private final EffectSampler.Model model;
  private final StrengthGrid grid;
  private final WellResponse response;
  private final @Nullable ReadingResponse readings;
  private final @Nullable SmallEffects small;

  private final EffectChain chain;
  private final Mixture mixture;
  private final Rng rng;
  private final Samples samples;
  private long booked;

  ChainRun(EffectSampler.Model model, StrengthGrid grid, WellResponse response, Rng rng) {
    this.model = model;
    this.grid = grid;
    this.response = response;
    this.rng = rng;
    readings = response instanceof ReadingResponse numbers ? numbers : null;
    small =
        readings != null && model.hasSmallEffects()
            ? new SmallEffects(model.wells(), readings)
            : null;
    EffectPrior prior = new EffectPrior(model.expected(), model.wells().items(), grid);
    chain = new EffectChain(model.wells(), grid, prior, response, rng);
    mixture = chain.mixture();
    if (readings != null && readings.isOfCosts()) {
      // From another start, a chain can settle on a pair for every two costs that add up.
      mixture.combineBy(Combining.SUM);
    }
    samples = new Samples(model.wells(), small != null);
    model
        .given()
        .ifPresent(
            rule -> {
              rule.tuples()
                  .forEach(items -> chain.begin(items.toArray(), grid.raisingCells() * 2 / 3));
              rule.inhibitors().forEach(item -> chain.begin(new int[] {item}, grid.cells() - 1));
            });
  }

  /** However small the budget, there is one sample. */
  Samples run(int sweeps, SearchBudget budget) {
    int cooling = sweeps / 6;
    if (readings != null) {
      readings.loosen(FIRST_LOOSENESS);
    }
    for (int sweep = 0; sweep < cooling; sweep++) {
      if (readings != null) {
        readings.loosen(StrictMath.pow(FIRST_LOOSENESS, -1.0 / cooling));
      }
      if (book(budget)) {
        redrawTerms((item, weights, total) -> {});
      }
    }
    for (int sweep = 0; sweep < sweeps / 5 && book(budget); sweep++) {
      redrawAssay();
      redrawTerms((item, weights, total) -> {});
    }
    do {
      redrawAssay();
      double least = readings == null ? 0 : model.least().of(1, readings) / readings.fadingOf(1);
      redrawTerms((item, weights, total) -> noteChances(item, weights, total, least));
      sample();
    } while (samples.count < sweeps - cooling - sweeps / 5 && book(budget));
    return samples;
  }

  private boolean book(SearchBudget budget) {
    long more = mixture.work() - booked;
    booked += more;
    return budget.spend(more);
  }

  private void redrawTerms(EffectChain.Conditionals conditionals) {
    mixture.forgetRatios();
    if (model.given().isEmpty()) {
      chain.redrawEffects(conditionals);
    }
    if (grid.hasStrengths()) {
      chain.redrawStrengths();
    }
  }

  private void redrawAssay() {
    response.learn(mixture.raised(), mixture.lowered(), rng);
    if (small != null) {
      small.redraw(mixture, rng);
    }
  }

  private void noteChances(int item, double[] weights, double total, double least) {
    double raises = 0;
    double lowers = 0;
    for (int cell = 0; cell < weights.length; cell++) {
      raises += grid.centre(cell) >= least ? weights[cell] : 0;
      lowers += grid.centre(cell) <= -least ? weights[cell] : 0;
    }
    samples.raises[item] += raises / total;
    samples.lowers[item] += lowers / total;
  }

  private void sample() {
    if (readings == null) {
      mixture.terms().forEach(term -> samples.see(ItemSet.of(term.items()), term.strength()));
    } else {
      sampleEffects(readings);
      sampleAssay(readings);
    }
    for (int well = 0; well < samples.predicted.length; well++) {
      double raised = mixture.raised()[well];
      double lowered = mixture.lowered()[well];
      if (readings == null) {
        samples.predicted[well] += raised > 0 && lowered == 0 ? 1 : 0;
      } else {
        samples.predicted[well] += readings.expected(well, raised, lowered);
        samples.baselines[well] += readings.baseline(well);
        samples.strays[well] += readings.chanceOfAStray(well, raised, lowered);
      }
    }
    samples.logPosterior.add(
        model.given().isPresent()
            ? mixture.logLikelihood()
            : chain.logPosterior() + (small == null ? 0 : small.logPenalty()));
    samples.count++;
  }

  /** Each as a pool of just its items would read. */
  private void sampleEffects(ReadingResponse assay) {
    Int2DoubleMap alone = new Int2DoubleLinkedOpenHashMap();
    mixture.terms().stream()
        .filter(term -> term.items().length == 1)
        .forEach(term -> alone.put(term.items()[0], term.strength()));
    Combining combining = mixture.combining();
    for (Term term : mixture.terms()) {
      if (term.items().length > 1) {
        double own =
            IntStream.of(term.items())
                .mapToDouble(item -> combining.power(Math.max(0, alone.get(item))))
                .sum();
        double together = combining.root(own + combining.power(term.strength()));
        double fading = assay.fadingOf(term.items().length);
        if (model.given().isPresent()
            || fading * (together - combining.root(own))
                >= model.least().of(term.items().length, assay)) {
          samples.see(
              ItemSet.of(term.items()),
              fading * together + IntStream.of(term.items()).mapToDouble(this::smallEffect).sum());
        }
      }
    }
    double fading = assay.fadingOf(1);
    double least = model.given().isPresent() ? 0 : model.least().of(1, assay);
    for (int item :
        small == null
            ? alone.keySet().toIntArray()
            : IntStream.range(0, model.wells().items()).toArray()) {
      double size = fading * alone.get(item) + smallEffect(item);
      if (Math.abs(size) >= least && model.wells().of(item).length > 0) {
        samples.see(ItemSet.of(item), size);
      }
      if (small != null) {
        samples.small[item] += size;
        samples.smallSquares[item] += size * size;
      }
    }
  }

  private double smallEffect(int item) {
    return small == null ? 0 : small.of(item);
  }

  private void sampleAssay(ReadingResponse assay) {
    samples.see(Unknown.NOISE, assay.noise());
    samples.see(Unknown.RELATIVE_NOISE, assay.relativeNoise());
    samples.see(Unknown.LEAST_EFFECT, model.least().of(1, assay));

    samples.see(Unknown.SATURATION, mixture.combining().saturation());
    samples.see(Unknown.FADING, assay.fadingPower());
  }
}
