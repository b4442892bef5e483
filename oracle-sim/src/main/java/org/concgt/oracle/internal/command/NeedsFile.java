package org.concgt.oracle.internal.command;

import com.google.common.base.Splitter;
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
 * dependency. Where one of several will do, the cell is like {@code a or b}.
 */
public final class NeedsFile {
  private static final Splitter OR = Splitter.onPattern("(?i)\\sor\\s|\\|").trimResults();

  /** For each name, the lists of names of which it needs one. */
  public static SetMultimap<String, List<String>> read(Path file, Set<String> known) {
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
    SetMultimap<String, List<String>> needs = LinkedHashMultimap.create();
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
        List<String> any =
            known.contains(row.cell(needed))
                ? List.of(row.cell(needed))
                : OR.splitToList(row.cell(needed));
        for (String name : Iterables.concat(List.of(row.cell(item)), any)) {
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
        needs.put(row.cell(item), any);
      }
    }
    return needs;
  }
}
