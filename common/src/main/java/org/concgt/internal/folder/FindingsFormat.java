package org.concgt.internal.folder;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concgt.internal.json.Json;
import org.concgt.internal.json.JsonObject;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Wording;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Lead;
import org.concgt.model.Status;

/** The fields of findings.json, and the summary that {@code --json} prints. */
public final class FindingsFormat {
  private static final int SUMMARY_EXPLANATIONS = 100;
  private static final int MOST_NAMES = 2000;

  /** The findings without the lead, and with the first hundred explanations. */
  public static Map<String, Object> summary(Findings findings, Items items, Wording words) {
    return fields(findings, items, words, SUMMARY_EXPLANATIONS);
  }

  private static Map<String, Object> fields(
      Findings findings, Items items, Wording words, int explanations) {
    ExplanationFormat format = new ExplanationFormat(items);
    Optional<Explanation> leader = findings.leading();
    List<ItemSet> sets = leader.map(Explanation::sets).orElse(List.of());
    List<String> kinds = Lists.transform(sets, set -> items.sharedKind(set).orElse(""));
    JsonObject json =
        Json.object("status", findings.status().toString())
            .with("sets", Lists.transform(sets, items::names))
            .with("causes", leader.map(format::causes).orElse(List.of()))
            .with(
                "inhibitors",
                items.names(
                    leader.map(Explanation::inhibitors).orElseGet(findings.effects()::inhibitors)))
            .with("set_kinds", items.kinds().isEmpty() ? null : kinds)
            .with("tests", findings.tests())
            .with("rounds", findings.rounds())
            .with("suspect_pools", findings.suspectPools())
            .with("lost_pools", findings.lostPools())
            .with("reason", words.of(findings.reasonMessage()))
            .with("not_checked", words.of(findings.notChecked()))
            .with("certain_members", items.names(findings.certain()))
            .with(
                "member_probabilities",
                Lists.transform(
                    findings.chances(),
                    chance ->
                        Json.object("item", items.name(chance.item()))
                            .with("probability", chance.probability())))
            .with(
                "all_listed",
                findings.allListed() && findings.explanations().size() <= explanations)
            .with(
                "explanations",
                findings.explanations().stream().limit(explanations).map(format::toJson).toList());
    if (findings.isOfAScreen()) {
      json.putAll(new EffectsFormat(items).summary(findings.effects()));
    }
    return json;
  }

  static Map<String, Object> toJson(Findings findings, Items items) {
    Map<String, Object> json = fields(findings, items, Wording.PLAIN, Integer.MAX_VALUE);
    StoredMessages.putParts(json, "reason_parts", List.of(findings.reasonMessage()));
    StoredMessages.putParts(
        json, "not_checked_parts", Remarks.copyOf(findings.notChecked()).messages());
    json.put("noise", ExperimentFormat.toJson(findings.noise()));
    json.put("allowed", ExperimentFormat.toJson(findings.bounds()));
    if (findings.isOfAScreen()) {
      json.putAll(
          new EffectsFormat(items)
              .details(findings.effects())
              .with("screening", ExperimentFormat.toJson(findings.screening())));
    }
    json.put("lead", toJson(findings.lead(), new ContentsFormat(items, MOST_NAMES)));
    return json;
  }

  private static Map<String, Object> toJson(Lead lead, ContentsFormat format) {
    if (lead instanceof Lead.Core core) {
      return Json.object("kind", "core")
          .with("pool", format.toJson(core.pool()))
          .with("needed", format.toJson(core.needed()))
          .with("group", format.toJson(core.group()));
    }
    if (lead instanceof Lead.Sampled sampled) {
      return Json.object("kind", "sampled")
          .with("bits", sampled.bits())
          .with(
              "draws",
              Lists.transform(sampled.draws(), new ExplanationFormat(format.items())::toJson));
    }
    if (lead instanceof Lead.Checks checks) {
      return Json.object("kind", "checks")
          .with("pools", Lists.transform(checks.pools(), format::toJson));
    }
    if (lead instanceof Lead.Candidates candidates) {
      return Json.object("kind", "candidates")
          .with(
              "doubtful",
              Lists.transform(
                  candidates.doubtful(),
                  each ->
                      Json.object("items", format.toJson(each.items()))
                          .with("probability", each.probability())))
          .with("retests", Lists.transform(candidates.retests(), format::toJson))
          .with("checks", Lists.transform(candidates.checks(), format::toJson));
    }
    if (lead instanceof Lead.Samples samples) {
      return Json.object("kind", "samples")
          .with("first", format.toJson(samples.first()))
          .with("second", format.toJson(samples.second()));
    }
    if (lead instanceof Lead.Anchored anchored) {
      return Json.object("kind", "anchored")
          .with(
              "sets",
              Lists.transform(
                  anchored.sets(),
                  set ->
                      Json.object("partners", format.toJson(set.partners()))
                          .with("members", format.toJson(set.members()))
                          .with("candidates", format.toJson(set.candidates()))
                          .with("group", format.toJson(set.group()))
                          .with("size", List.of(set.size().min(), set.size().max()))));
    }
    return Json.object(
        "kind",
        lead instanceof Lead.Listed ? "listed" : lead instanceof Lead.Fresh ? "fresh" : "closed");
  }

  static Findings fromJson(Json json, Items items) {
    ContentsFormat format = new ContentsFormat(items, MOST_NAMES);
    return new Findings(
        json.get("status").oneOf(Status.class),
        StoredMessages.read(json, "reason_parts", List.of(json.get("reason").text()))
            .messages()
            .get(0),
        json.get("explanations").list(new ExplanationFormat(items)::weighted),
        json.get("all_listed").flag(),
        format.set(json.get("certain_members")),
        json.get("member_probabilities")
            .list(
                each ->
                    new Findings.Chance(
                        format.item(each.get("item")), each.get("probability").number())),
        json.get("suspect_pools").list(Json::text),
        json.get("lost_pools").list(Json::text),
        json.get("tests").integer(),
        json.get("rounds").integer(),
        ExperimentFormat.noise(json.get("noise")),
        lead(json.get("lead"), format),
        ExperimentFormat.bounds(json),
        StoredMessages.read(
            json, "not_checked_parts", ExperimentFormat.textsOrNone(json, "not_checked")),
        ExperimentFormat.screening(json),
        new EffectsFormat(items).fromJson(json));
  }

  private static Lead lead(Json json, ContentsFormat format) {
    return switch (json.get("kind").text()) {
      case "closed" -> new Lead.Closed();
      case "fresh" -> new Lead.Fresh();
      case "listed" -> new Lead.Listed();
      case "sampled" ->
          new Lead.Sampled(
              json.get("draws").list(new ExplanationFormat(format.items())::weighted),
              json.get("bits").number());
      case "core" ->
          new Lead.Core(
              format.set(json.get("pool")),
              format.set(json.get("needed")),
              format.set(json.get("group")));
      case "checks" -> new Lead.Checks(json.get("pools").list(format::set));
      case "candidates" ->
          new Lead.Candidates(
              json.get("doubtful")
                  .list(
                      each ->
                          new Lead.Candidate(
                              format.set(each.get("items")), each.get("probability").number())),
              json.get("retests").list(format::set),
              json.get("checks").list(format::set));
      case "samples" ->
          new Lead.Samples(format.contents(json.get("first")), format.contents(json.get("second")));
      case "anchored" ->
          new Lead.Anchored(
              json.get("sets")
                  .list(
                      set ->
                          new Lead.OpenSet(
                              format.contents(set.get("partners")),
                              format.set(set.get("members")),
                              format.set(set.get("candidates")),
                              format.set(set.get("group")),
                              ExperimentFormat.range(set.get("size")))));
      default -> throw json.bad("is of an unknown kind");
    };
  }
}
