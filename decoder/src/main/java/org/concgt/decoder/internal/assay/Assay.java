package org.concgt.decoder.internal.assay;

import java.util.List;
import java.util.function.Predicate;
import org.concgt.message.Message;
import org.concgt.model.Contents;
import org.concgt.model.Noise;
import org.concgt.model.Result;

/** The model of the test: what a pool's readings say of the pool. */
public sealed interface Assay permits CertainCalls, CallsWithErrorRates {
  static Assay of(Noise stated) {
    return stated.isNone() ? new CertainCalls() : new CallsWithErrorRates(stated, false);
  }

  Noise rates();

  /** Above 0 if the readings favour a positive pool, and below 0 if a negative one. */
  int leaning(Result result);

  /** The natural log of the odds that the readings lend to their pool being positive. */
  double logOdds(Result result);

  /** Whether the readings are firm enough for a proof. */
  boolean isSure(Result result);

  /** Whether the test could have given these readings, if just these pools are truly positive. */
  boolean allows(List<? extends Observation> observations, Predicate<Contents> trulyPositive);

  /** The model once nothing fits, and any result may be the wrong one. */
  Assay questioned();

  /** The reason for a confirmed answer, with what it trusts. */
  Message confirmation();
}
