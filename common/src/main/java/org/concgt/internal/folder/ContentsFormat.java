package org.concgt.internal.folder;

import com.google.common.primitives.Ints;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.concgt.internal.json.Json;
import org.concgt.model.Contents;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Tree;

/** Sets of items in JSON: names while they are few, and otherwise a Roaring bitmap or a rule. */
record ContentsFormat(Items items, int mostNames) {
  Object toJson(Contents contents) {
    if (contents instanceof Contents.Sample sample) {
      return Json.object("sample", sample.size()).with("key", key(sample.key()));
    }
    if (contents instanceof Contents.TreeRow row) {
      Tree tree = row.tree();
      return Json.object("tree", List.of(tree.height(), tree.layers(), tree.buckets()))
          .with("key", key(tree.key()))
          .with("row", List.of(row.layer(), row.bucket()));
    }
    if (contents instanceof Contents.Union union) {
      return Json.object("union", List.of(toJson(union.first()), toJson(union.second())));
    }
    ItemSet set = contents.list();
    if (set.size() <= mostNames) {
      return items.names(set);
    }
    if (set.size() > items.count() / 2) {
      return Json.object("all_but", toJson(ItemSet.all(items.count()).minus(set)));
    }
    return Json.object("roaring", Base64.getEncoder().encodeToString(set.toBytes()));
  }

  Contents contents(Json json) {
    if (json.isList()) {
      return ItemSet.of(Ints.toArray(json.list(this::item)));
    }
    if (json.find("sample").isPresent()) {
      return new Contents.Sample(items.count(), json.get("sample").integer(), key(json));
    }
    if (json.find("tree").isPresent()) {
      List<Integer> shape = json.get("tree").list(Json::integer);
      List<Integer> row = json.get("row").list(Json::integer);
      return new Contents.TreeRow(
          new Tree(items.count(), shape.get(0), shape.get(1), shape.get(2), key(json)),
          row.get(0),
          row.get(1));
    }
    if (json.find("union").isPresent()) {
      List<Contents> parts = json.get("union").list(this::contents);
      return new Contents.Union(items.count(), parts.get(0), parts.get(1));
    }
    if (json.find("all_but").isPresent()) {
      return ItemSet.all(items.count()).minus(set(json.get("all_but")));
    }
    return ItemSet.fromBytes(Base64.getDecoder().decode(json.get("roaring").text()), items.count());
  }

  ItemSet set(Json json) {
    return contents(json).list();
  }

  int item(Json name) {
    return items
        .indexOf(name.text())
        .orElseThrow(
            () -> name.bad("is \"" + name.text() + "\", which is no item of this experiment"));
  }

  /** Keys are text, since many JSON readers round 64-bit numbers. */
  private static String key(long key) {
    return HexFormat.of().toHexDigits(key);
  }

  private static long key(Json json) {
    return HexFormat.fromHexDigitsToLong(json.get("key").text());
  }
}
