package org.concgt.decoder.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.concgt.model.Contents;
import org.concgt.model.Pool;
import org.concgt.model.Result;

/** A pool that came out positive or negative. Lost and evenly split ones are no evidence. */
record Call(String name, Contents contents, boolean positive) {
  static List<Call> of(List<Assay> assays) {
    List<Call> calls = new ArrayList<>();
    for (Assay assay : assays) {
      List<Pool> pools = assay.tested().round().pools();
      for (int i = 0; i < pools.size(); i++) {
        Result result = assay.tested().results().get(i);
        if (result.isPositive() || result.isNegative()) {
          calls.add(new Call(pools.get(i).name(), pools.get(i).contents(), result.isPositive()));
        }
      }
    }
    return calls;
  }
}
