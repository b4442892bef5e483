package org.concgt.internal.folder;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.concgt.internal.json.Json;
import org.concgt.internal.json.JsonObject;
import org.concgt.model.Effect;
import org.concgt.model.Effects;
import org.concgt.model.Items;

/** A screen's effects in JSON. Calls have no strengths, so those fields are left out for them. */
record EffectsFormat(Items items) {
  /** The fields that scripts read. */
  JsonObject summary(Effects effects) {
    return Json.object(
            "effects",
            Lists.transform(effects.ranked(), effect -> toJson(effect, effects.fit().isPresent())))
        .with(
            "one_of",
            Lists.transform(
                effects.alternatives(),
                group ->
                    Json.object("candidates", Lists.transform(group.candidates(), items::names))
                        .with("probability", group.probability())))
        .with(
            "assay",
            effects
                .fit()
                .map(
                    fit ->
                        Json.object("baseline", fit.baseline())
                            .with("noise", fit.noise())
                            .with("relative_noise", fit.relativeNoise())
                            .with("least_effect", fit.leastEffect())
                            .with("saturation", fit.saturation())
                            .with("fading", fit.fading())));
  }

  /** The further fields that the report and the table of hits need. */
  JsonObject details(Effects effects) {
    return Json.object(
            "faint_effects",
            Lists.transform(effects.faint(), effect -> toJson(effect, effects.fit().isPresent())))
        .with("untested", new ContentsFormat(items, 0).toJson(effects.untested()))
        .with(
            "wells",
            effects
                .fit()
                .map(
                    fit ->
                        Lists.transform(
                            fit.wells(),
                            well ->
                                List.of(
                                    well.pool(),
                                    well.reading(),
                                    well.predicted(),
                                    well.baseline(),
                                    well.stray()))));
  }

  private JsonObject toJson(Effect effect, boolean measured) {
    JsonObject json =
        Json.object("items", items.names(effect.items())).with("probability", effect.probability());
    if (measured && !Double.isNaN(effect.size())) {
      json.with("effect", effect.size()).with("low", effect.low()).with("high", effect.high());
    }
    return json.with("lowers", effect.lowers() ? true : null)
        .with("tested_alone", effect.testedAlone());
  }

  Effects fromJson(Json json) {
    if (json.find("effects").isEmpty()) {
      return Effects.NONE;
    }
    ContentsFormat sets = new ContentsFormat(items, 0);
    return new Effects(
        json.get("effects").list(each -> effect(each, each.find("lowers").isPresent() ? -1 : 1)),
        json.get("faint_effects").list(each -> effect(each, Double.NaN)),
        json.get("one_of")
            .list(
                group ->
                    new Effects.OneOf(
                        group.get("candidates").list(sets::set),
                        group.get("probability").number())),
        sets.set(json.get("untested")),
        json.find("assay").map(fit -> fit(fit, json.get("wells"))));
  }

  private Effect effect(Json json, double unmeasured) {
    ToDoubleFunction<String> number = key -> json.find(key).map(Json::number).orElse(unmeasured);
    return new Effect(
        new ContentsFormat(items, 0).set(json.get("items")),
        json.get("probability").number(),
        number.applyAsDouble("effect"),
        number.applyAsDouble("low"),
        number.applyAsDouble("high"),
        json.get("tested_alone").flag());
  }

  private static Effects.Fit fit(Json json, Json wells) {
    return new Effects.Fit(
        json.get("baseline").number(),
        json.get("noise").number(),
        json.get("relative_noise").number(),
        json.get("least_effect").number(),
        json.get("saturation").number(),
        json.get("fading").number(),
        wells.list(Json::list).stream()
            .map(
                well ->
                    new Effects.Prediction(
                        well.get(0).text(),
                        well.get(1).number(),
                        well.get(2).number(),
                        well.get(3).number(),
                        well.get(4).flag()))
            .toList());
  }
}
