package org.concgt.internal.folder;

import java.util.List;
import java.util.Map;
import org.concgt.internal.json.Json;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;

/** An explanation in JSON, by the items' names. */
record ExplanationFormat(Items items) {
  /**
   * The field {@code sets} and, if that is not the whole rule, {@code causes} and {@code
   * inhibitors}.
   */
  Map<String, Object> toJson(Explanation explanation) {
    Map<String, Object> json = Json.object("sets", explanation.names(items));
    if (!explanation.isOneCause()) {
      json.put("causes", causes(explanation));
      json.put("inhibitors", items.names(explanation.inhibitors()));
    }
    return json;
  }

  Map<String, Object> toJson(Findings.Weighted weighted) {
    Map<String, Object> json = toJson(weighted.explanation());
    json.put("probability", weighted.probability());
    return json;
  }

  List<List<List<String>>> causes(Explanation explanation) {
    return explanation.causes().stream()
        .map(cause -> cause.stream().map(items::names).toList())
        .toList();
  }

  Findings.Weighted weighted(Json json) {
    ContentsFormat format = new ContentsFormat(items, 0);
    List<Json> causes =
        json.find("causes").map(Json::list).orElseGet(() -> List.of(json.get("sets")));
    return new Findings.Weighted(
        Explanation.of(
            causes.stream().map(cause -> cause.list(format::set)).toList(),
            json.find("inhibitors").map(format::set).orElse(ItemSet.EMPTY)),
        json.get("probability").number());
  }
}
