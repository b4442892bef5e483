package org.concgt.oracle.internal.command;

import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.TableFile;
import org.concgt.internal.table.Texts;
import org.concgt.lab.TableOptions;
import org.concgt.message.Setting;

/**
 * Reads the table of {@code --needs}: the heads {@code item} and {@code needs}, and a row for each
 * dependency.
 */
public final class NeedsFile {
  /** For each name, those that it needs itself. */
  public static SetMultimap<String, String> read(Path file, Set<String> known) {
    Table table = TableFile.read(file, TableOptions.DEFAULT).only(sheet -> true);
    List<String> heads =
        table.top(1).stream().flatMap(row -> row.cells().stream()).map(Texts::fold).toList();
    int item = heads.indexOf("item");
    int needed = heads.indexOf("needs");
    if (item < 0 || needed < 0) {
      throw table
          .error(
              "the first line must be item,needs; below it, put a row such as minimap,corelib for"
                  + " each thing that an item needs.")
          .about(Setting.NEEDS);
    }
    SetMultimap<String, String> needs = LinkedHashMultimap.create();
    for (Row row : Iterables.skip(table.rows(), 1)) {
      if (row.width() > heads.size()) {
        throw table
            .error(
                row,
                "there are more cells than heads; give each thing that an item needs a row of its"
                    + " own.")
            .about(Setting.NEEDS);
      }
      if (!row.cell(needed).isEmpty()) {
        for (String name : List.of(row.cell(item), row.cell(needed))) {
          if (!known.contains(name)) {
            throw table
                .error(
                    row,
                    "%s is not among the items; correct it, add it to %s, or delete the row.",
                    Texts.quote(name),
                    Setting.ITEMS)
                .about(Setting.NEEDS);
          }
        }
        needs.put(row.cell(item), row.cell(needed));
      }
    }
    return needs;
  }
}
