package org.concgt.internal.folder;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.concgt.internal.json.Json;
import org.concgt.internal.json.JsonObject;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Limits;
import org.concgt.model.Location;
import org.concgt.model.Needs;
import org.concgt.model.Noise;
import org.concgt.model.Plate;
import org.concgt.model.Plating;
import org.concgt.model.Problem;
import org.concgt.model.RuleBounds;
import org.concgt.model.Screening;
import org.concgt.model.Signal;
import org.concgt.model.SizeRange;
import org.concgt.model.Sizes;
import org.concgt.model.Tuning;
import org.concgt.model.Well;
import org.jspecify.annotations.Nullable;

/** The fields of experiment.json. */
final class ExperimentFormat {
  static Map<String, Object> toJson(Experiment experiment) {
    Problem problem = experiment.problem();
    Items items = problem.items();
    List<List<Integer>> sizes =
        Lists.transform(problem.sizes().ranges(), range -> List.of(range.min(), range.max()));
    List<JsonObject> needs = new ArrayList<>();
    BiFunction<String, List<String>, JsonObject> need =
        (item, needed) -> Json.object("item", item).with("needs", needed);
    items
        .needs()
        .direct()
        .forEach((item, of) -> needs.add(need.apply(items.name(item), items.names(of))));
    List<List<String>> sources = Lists.transform(items.sources(), ExperimentFormat::toJson);
    Limits limits = problem.limits();
    return Json.object("design", experiment.design().toString())
        .with("design_version", experiment.designVersion())
        .with("seed", experiment.seed())
        .with(
            "problem",
            Json.object("items", items.count())
                .with("sizes", sizes)
                .with("kinds", problem.sizes().hasKinds() ? problem.sizes().kinds() : null)
                .with("rounds", unless(Problem.ANY_ROUNDS, problem.rounds()))
                .with("success", problem.success())
                .with("noise", toJson(problem.noise()))
                .with("allowed", toJson(problem.bounds()))
                .with("screening", toJson(problem.screening()))
                .with("max_pool_size", unless(Limits.UNLIMITED, limits.maxPoolSize()))
                .with("max_pools_per_item", unless(Limits.UNLIMITED, limits.maxPoolsPerItem())))
        .with("pools", unless(0, experiment.tuning().pools()))
        .with("paper_constants", experiment.tuning().paperConstants())
        .with("width", experiment.tuning().width())
        .with("pools_per_round", unless(0, experiment.tuning().poolsPerRound()))
        .with("plate", experiment.plating().plate().wells())
        .with("controls", experiment.plating().controls())
        .with("wells_per_pool", unless(1, experiment.plating().wellsPerPool()))
        .with("names", items.isNumbered() ? null : items.names(ItemSet.all(items.count())))
        .with("kinds", items.kinds().isEmpty() ? null : items.kinds())
        .with("needs", needs.isEmpty() ? null : needs)
        .with(
            "apart", items.apart().isEmpty() ? null : Lists.transform(items.apart(), items::names))
        .with("sources", sources.isEmpty() ? null : sources);
  }

  static List<String> toJson(Location place) {
    return List.of(place.plate(), place.well().toString());
  }

  static Map<String, Object> toJson(Noise noise) {
    return Json.object("false_positive", noise.falsePositive())
        .with("false_negative", noise.falseNegative());
  }

  static Map<String, Object> toJson(RuleBounds bounds) {
    return Json.object("causes", unless(RuleBounds.ANY_CAUSES, bounds.causes()))
        .with("inhibitors", bounds.inhibitors());
  }

  /** The bounds in an object's field {@code allowed}, which format 1 lacks. */
  static RuleBounds bounds(Json parent) {
    return parent
        .find("allowed")
        .map(
            json ->
                new RuleBounds(
                    orElse(json, "causes", RuleBounds.ANY_CAUSES),
                    json.get("inhibitors").integer()))
        .orElse(RuleBounds.ONE_CAUSE);
  }

  static @Nullable JsonObject toJson(Screening screening) {
    return screening.equals(Screening.NONE)
        ? null
        : Json.object("signal", screening.signal().map(Signal::toString))
            .with("least_effect", screening.leastEffect().stream().boxed().findAny())
            .with("hit_rate", screening.hitRate().stream().boxed().findAny());
  }

  /** The terms in an object's field {@code screening}, which only a screen has. */
  static Screening screening(Json parent) {
    return parent
        .find("screening")
        .map(
            json ->
                new Screening(
                    json.find("signal").map(name -> name.oneOf(Signal.class)),
                    json.find("least_effect").stream().mapToDouble(Json::number).findAny(),
                    json.find("hit_rate").stream().mapToDouble(Json::number).findAny()))
        .orElse(Screening.NONE);
  }

  static List<String> textsOrNone(Json json, String key) {
    return json.find(key).map(list -> list.list(Json::text)).orElse(List.of());
  }

  static Experiment fromJson(Json json) {
    if (json.get("design_version").integer() > Design.VERSION) {
      throw new InputException("This experiment was planned by a newer concgt; upgrade concgt.")
          .at(json.file());
    }
    Json problem = json.get("problem");
    List<Location> sources =
        json.find("sources").map(list -> list.list(ExperimentFormat::location)).orElse(List.of());
    Items items =
        json.find("names")
            .map(names -> Items.named(names.list(Json::text), sources))
            .orElseGet(() -> Items.numbered(problem.get("items").integer()));
    List<String> kinds = textsOrNone(json, "kinds");
    return new Experiment(
        new Problem(
            items
                .withKinds(kinds)
                .withNeeds(needs(json, items))
                .withApart(
                    json.find("apart")
                        .map(pairs -> pairs.list(new ContentsFormat(items, items.count())::set))
                        .orElse(List.of())),
            new Sizes(
                problem.get("sizes").list(ExperimentFormat::range), textsOrNone(problem, "kinds")),
            orElse(problem, "rounds", Problem.ANY_ROUNDS),
            problem.get("success").number(),
            noise(problem.get("noise")),
            new Limits(
                orElse(problem, "max_pool_size", Limits.UNLIMITED),
                orElse(problem, "max_pools_per_item", Limits.UNLIMITED)),
            bounds(problem),
            screening(problem)),
        json.get("design").oneOf(Design.class),
        json.get("seed").whole(),
        new Tuning(
            orElse(json, "pools", 0),
            json.get("paper_constants").flag(),
            json.get("width").integer(),
            orElse(json, "pools_per_round", 0)),
        new Plating(
            Plate.of(json.get("plate").integer()),
            json.get("controls").integer(),
            orElse(json, "wells_per_pool", 1)),
        json.get("design_version").integer());
  }

  private static Needs needs(Json parent, Items items) {
    ContentsFormat format = new ContentsFormat(items, items.count());
    Map<Integer, ItemSet> direct = new HashMap<>();
    for (Json each : parent.find("needs").map(Json::list).orElse(List.of())) {
      direct.put(format.item(each.get("item")), format.set(each.get("needs")));
    }
    return new Needs(direct);
  }

  static Noise noise(Json json) {
    return new Noise(json.get("false_positive").number(), json.get("false_negative").number());
  }

  static SizeRange range(Json json) {
    List<Integer> ends = json.list(Json::integer);
    return new SizeRange(ends.get(0), ends.get(1));
  }

  static Location location(Json json) {
    List<String> parts = json.list(Json::text);
    return new Location(
        parts.get(0), Well.parse(parts.get(1)).orElseThrow(() -> json.bad("is no well")));
  }

  private static @Nullable Integer unless(int absent, int value) {
    return value == absent ? null : value;
  }

  private static int orElse(Json json, String key, int absent) {
    return json.find(key).map(Json::integer).orElse(absent);
  }
}
