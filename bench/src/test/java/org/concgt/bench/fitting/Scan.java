package org.concgt.bench.fitting;

import static com.google.common.base.Preconditions.checkState;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;

/** Tries a few values of a search's setting, and takes the one at which a cost is least. */
record Scan(Constant setting, List<Double> others, String costName, DoubleSupplier cost)
    implements Refit.Procedure {

  /** The cost at the present value and at each other. */
  Map<Double, Double> costs() {
    Map<Double, Double> costs = new TreeMap<>();
    for (double value : others) {
      setting.set(value);
      costs.put(value, cost.getAsDouble());
    }
    setting.set(setting.present);
    costs.put(setting.present, cost.getAsDouble());
    return costs;
  }

  @Override
  public void print(boolean eachCase) {
    Map<Double, Double> costs = costs();
    Map.Entry<Double, Double> best =
        Collections.min(costs.entrySet(), Map.Entry.comparingByValue());
    checkState(Set.copyOf(costs.values()).size() > 1, "no case depends on %s", setting.name);
    Table.row(setting.name, setting.format(setting.present), setting.format(best.getKey()), "");
    Table.row("  " + costName, costs.get(setting.present), best.getValue(), "");
    if (eachCase) {
      costs.forEach(
          (value, each) ->
              Table.row("    at " + setting.format(value), "", Table.number(each), ""));
    }
  }
}
