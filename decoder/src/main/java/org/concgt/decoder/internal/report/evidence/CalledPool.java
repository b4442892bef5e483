package org.concgt.decoder.internal.report.evidence;

import java.util.ArrayList;
import java.util.List;
import org.concgt.decoder.internal.report.rounds.RoundRecord;
import org.concgt.model.Contents;
import org.concgt.model.Pool;
import org.concgt.model.Result;

/** A pool that came out positive or negative. Lost and evenly split ones are no evidence. */
record CalledPool(String name, Contents contents, boolean positive) {
  static List<CalledPool> of(List<RoundRecord> rounds) {
    List<CalledPool> calls = new ArrayList<>();
    for (RoundRecord record : rounds) {
      List<Pool> pools = record.tested().round().pools();
      for (int i = 0; i < pools.size(); i++) {
        Result result = record.tested().results().get(i);
        if (result.isPositive() || result.isNegative()) {
          calls.add(
              new CalledPool(pools.get(i).name(), pools.get(i).contents(), result.isPositive()));
        }
      }
    }
    return calls;
  }
}
