package org.concgt.decoder.internal.assay;

import java.util.List;
import java.util.function.Predicate;
import org.concgt.internal.design.Confirming;
import org.concgt.internal.message.Text;
import org.concgt.message.Message;
import org.concgt.model.Contents;
import org.concgt.model.Noise;
import org.concgt.model.Result;

/**
 * Each reading is wrong with a known chance, independently of the others.
 *
 * @param estimated whether the rates were learnt from the results, and not stated
 */
public record CallsWithErrorRates(Noise rates, boolean estimated) implements Assay {
  /** Where false positives are rare, one positive reading outweighs several negative ones. */
  @Override
  public int leaning(Result result) {
    return result.positives() == 0 || result.negatives() == 0
        ? result.positives() - result.negatives()
        : (int) Math.signum(logOdds(result));
  }

  @Override
  public double logOdds(Result result) {
    return rates.logOdds(result);
  }

  @Override
  public boolean isSure(Result result) {
    return Math.abs(logOdds(result)) >= Confirming.LOG_ODDS;
  }

  @Override
  public boolean allows(
      List<? extends Observation> observations, Predicate<Contents> trulyPositive) {
    return new ErrorCount(observations, rates, trulyPositive).isPlausible();
  }

  @Override
  public Assay questioned() {
    return this;
  }

  @Override
  public Message confirmation() {
    return Text.of(
        "The confirming pools agree with this answer, each by odds of at least %,.0f to 1 at the %s"
            + " error rates. It holds whatever was stated about the number of sets and their"
            + " sizes.",
        Noise.CONFIRMING_ODDS, estimated ? "estimated" : "stated");
  }
}
