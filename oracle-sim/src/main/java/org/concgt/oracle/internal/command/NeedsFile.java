package org.concgt.oracle.internal.command;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.concgt.internal.roles.PairTable;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Texts;
import org.concgt.message.Setting;
import org.concgt.model.InputException;

/**
 * Reads the table of {@code --needs}: the heads {@code item} and {@code needs}, and a row for each
 * dependency. Where one of several will do, the cell is like {@code a or b}.
 */
public final class NeedsFile {
  private static final Splitter OR = Splitter.onPattern("(?i)\\sor\\s|\\|").trimResults();

  /** For each name, the lists of names of which it needs one. */
  public static SetMultimap<String, List<String>> read(Path file, Set<String> known) {
    try {
      return needs(
          PairTable.read(
              file, "item", "needs", "each thing that an item needs, such as minimap,corelib"),
          known);
    } catch (InputException e) {
      throw e.about(Setting.NEEDS);
    }
  }

  private static SetMultimap<String, List<String>> needs(PairTable file, Set<String> known) {
    SetMultimap<String, List<String>> needs = LinkedHashMultimap.create();
    for (Row row : file.rows()) {
      String item = row.cell(file.first());
      String needed = row.cell(file.second());
      if (!needed.isEmpty()) {
        List<String> any = known.contains(needed) ? List.of(needed) : OR.splitToList(needed);
        for (String name : Iterables.concat(List.of(item), any)) {
          if (!known.contains(name)) {
            throw file.table()
                .error(
                    row,
                    "%s is not among the items; correct it, add it to %s, or delete the row.",
                    Texts.quote(name),
                    Setting.ITEMS);
          }
        }
        needs.put(item, any);
      }
    }
    return needs;
  }
}
