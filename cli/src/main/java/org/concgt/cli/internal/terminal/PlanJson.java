package org.concgt.cli.internal.terminal;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Map;
import org.concgt.encoder.Encoder;
import org.concgt.encoder.Forecast;
import org.concgt.internal.json.Json;
import org.concgt.internal.json.JsonObject;
import org.concgt.model.Experiment;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.jspecify.annotations.Nullable;

/** What {@code plan}, {@code import} and {@code compare} print with {@code --json}. */
public final class PlanJson {
  private PlanJson() {}

  /** A first round that was written. */
  public static JsonObject of(
      Experiment experiment, Round first, Map<Sizes, Forecast> forecasts, List<String> remarks) {
    int largest =
        (int)
            first.pools().stream()
                .mapToDouble(pool -> pool.contents().expectedSize())
                .max()
                .orElseThrow();
    return Json.object("design", experiment.design().toString())
        .with("seed", experiment.seed())
        .with("items", experiment.items().count())
        .with("pools", first.pools().size())
        .with("largest_pool", largest)
        .with("transfers", Math.round(first.transfers()))
        .with(
            "max_pool_size",
            experiment.problem().isCapped() ? experiment.problem().limits().maxPoolSize() : null)
        .with("forecasts", forecasts(forecasts))
        .with("remarks", remarks);
  }

  /** A design that was sized. */
  public static JsonObject of(Encoder encoder) {
    Forecast forecast = encoder.forecast();
    return Json.object("design", encoder.experiment().design().toString())
        .with("construction", forecast.construction())
        .with("pools", forecast.pools())
        .with("mean_pools", figure(forecast.meanPools()))
        .with("mean_rounds", figure(forecast.meanRounds()))
        .with("largest_pool", Math.round(forecast.largestPool()))
        .with("promise", CommandWording.promise(encoder))
        .with("forecasts", forecasts(encoder.forecasts()));
  }

  private static List<JsonObject> forecasts(Map<Sizes, Forecast> forecasts) {
    return forecasts.entrySet().stream()
        .map(
            each ->
                Json.object("truth_sizes", Ints.join(",", each.getKey().maxima()))
                    .with("pools", figure(each.getValue().meanPools()))
                    .with("rounds", figure(each.getValue().meanRounds())))
        .toList();
  }

  private static @Nullable Double figure(double value) {
    return Double.isNaN(value) ? null : Math.round(10 * value) / 10.0;
  }
}
