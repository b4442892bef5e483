package org.concgt.decoder.internal.assay;

import java.util.List;
import java.util.function.Predicate;
import org.concgt.internal.message.Text;
import org.concgt.message.Message;
import org.concgt.model.Contents;
import org.concgt.model.Noise;
import org.concgt.model.Result;

/** Every result is right. Where replicates differ, the majority decides, and a tie is no result. */
public record CertainCalls() implements Assay {
  /** How often a result is taken to be wrong once nothing fits. */
  private static final Noise SLIPS = new Noise(0.005, 0.005);

  @Override
  public Noise rates() {
    return Noise.NONE;
  }

  @Override
  public int leaning(Result result) {
    return result.positives() - result.negatives();
  }

  @Override
  public double logOdds(Result result) {
    return Noise.NONE.logOdds(leaning(result) == 0 ? Result.LOST : Result.of(result.isPositive()));
  }

  @Override
  public boolean isSure(Result result) {
    return true;
  }

  @Override
  public boolean allows(
      List<? extends Observation> observations, Predicate<Contents> trulyPositive) {
    return observations.stream()
        .noneMatch(
            each ->
                trulyPositive.test(each.contents())
                    ? each.result().isNegative()
                    : each.result().isPositive());
  }

  @Override
  public Assay questioned() {
    return Assay.of(SLIPS);
  }

  @Override
  public Message confirmation() {
    return Text.of(
        "The confirming pools agree with this answer. If their results are right, it holds whatever"
            + " was stated about the number of sets and their sizes.");
  }
}
