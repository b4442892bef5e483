package org.concgt.internal.folder;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concgt.internal.json.Json;
import org.concgt.internal.output.AtomicFile;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;

/** Hidden sets as a file: {@code {"sets": [["7", "19"], ["402"]]}}. */
public final class TruthFile {
  private TruthFile() {}

  /** Reads sets of these items. */
  public static Explanation read(Path file, Items items) {
    Json sets =
        Json.read(
                file,
                "a truth file lists disjoint sets of item names, like {\"sets\": [[\"7\", \"19\"],"
                    + " [\"402\"]]}")
            .get("sets");
    ContentsFormat format = new ContentsFormat(items, 0);
    IntSet seen = new IntOpenHashSet();
    List<ItemSet> truth = new ArrayList<>();
    for (Json set : nonEmpty(sets)) {
      for (Json name : nonEmpty(set)) {
        if (!seen.add(format.item(name))) {
          throw name.bad("repeats the item \"" + name.text() + "\"");
        }
      }
      truth.add(format.set(set));
    }
    return new Explanation(truth);
  }

  private static List<Json> nonEmpty(Json list) {
    if (list.list().isEmpty()) {
      throw list.bad("is empty");
    }
    return list.list();
  }

  /** The seed of the simulation that wrote a file, if one did. */
  public static Optional<Long> seed(Path file) {
    return Json.read(file, "give --seed").find("seed").map(Json::whole);
  }

  /** Writes sets of these items, and the seed of the simulation that uses them. */
  public static void write(Path file, Items items, Explanation truth, long seed) {
    AtomicFile.write(
        file, out -> Json.write(out, Json.object("sets", truth.names(items), "seed", seed)));
  }
}
