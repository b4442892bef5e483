package org.concgt.internal.folder;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concgt.internal.json.Json;
import org.concgt.internal.message.Advice;
import org.concgt.internal.output.FolderChange;
import org.concgt.message.Setting;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;

/**
 * A hidden rule as a file: {@code {"sets": [["7", "19"], ["402"]]}}, or {@code {"causes": [[["7"],
 * ["19"]], [["402"]]], "inhibitors": ["5"]}}.
 */
public final class TruthFile {
  public static Explanation read(Path file, Items items) {
    Json json =
        Json.read(
            file,
            "a truth file lists disjoint sets of item names, like {\"sets\": [[\"7\", \"19\"],"
                + " [\"402\"]]}, or a whole rule, like {\"causes\": [[[\"7\"], [\"19\"]],"
                + " [[\"402\"]]], \"inhibitors\": [\"5\"]}");
    ContentsFormat format = new ContentsFormat(items, 0);
    List<List<ItemSet>> causes =
        json
            .find("causes")
            .map(TruthFile::nonEmpty)
            .orElseGet(() -> List.of(json.get("sets")))
            .stream()
            .map(cause -> cause(cause, format))
            .toList();
    Explanation rule =
        Explanation.of(causes, json.find("inhibitors").map(format::set).orElse(ItemSet.EMPTY));
    if (json.find("sets").isPresent() && !rule.causes().contains(cause(json.get("sets"), format))) {
      throw json.get("sets").bad("is not one of the causes");
    }
    ItemSet both = rule.inhibitors().and(rule.members());
    if (!both.isEmpty()) {
      throw json.get("inhibitors")
          .bad("holds \"" + items.name(both.get(0)) + "\", which is in a cause too");
    }
    return rule;
  }

  private static List<ItemSet> cause(Json json, ContentsFormat format) {
    IntSet seen = new IntOpenHashSet();
    List<ItemSet> sets = new ArrayList<>();
    for (Json set : nonEmpty(json)) {
      for (Json name : nonEmpty(set)) {
        if (!seen.add(format.item(name))) {
          throw name.bad("repeats the item \"" + name.text() + "\"");
        }
      }
      sets.add(format.set(set));
    }
    return new Explanation(sets).sets();
  }

  private static List<Json> nonEmpty(Json list) {
    if (list.list().isEmpty()) {
      throw list.bad("is empty");
    }
    return list.list();
  }

  /** The seed of the simulation that wrote a file, if one did. */
  public static Optional<Long> seed(Path file) {
    return Json.read(file, Advice.SET.with(Setting.SEED)).find("seed").map(Json::whole);
  }

  /** Writes a rule on these items, and the seed of the simulation that uses it. */
  public static void write(
      FolderChange change, Path file, Items items, Explanation truth, long seed) {
    Map<String, Object> json = new ExplanationFormat(items).toJson(truth);
    json.put("seed", seed);
    change.write(file, out -> Json.write(out, json));
  }
}
