package org.concgt.encoder.internal.planner;

import org.concgt.encoder.Forecast;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.encoder.internal.scheme.Scheme;
import org.concgt.internal.message.Advice;
import org.concgt.message.Setting;
import org.concgt.model.InputException;

/** Round one was made by another tool, so there is nothing to size; only the follow-up applies. */
final class ImportedScheme implements Scheme {
  @Override
  public Forecast forecast() {
    throw notPlannable();
  }

  @Override
  public void first(RoundBuilder round) {
    throw notPlannable();
  }

  private static InputException notPlannable() {
    return new InputException(
        Setting.DESIGN, "An imported plan comes from a file; %s.", Advice.IMPORT.with());
  }
}
