package org.concgt.cli.internal.statement;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.TableFile;
import org.concgt.internal.table.Texts;
import org.concgt.lab.TableOptions;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;

/**
 * Reads the table of {@code --apart}: the heads {@code item} and {@code apart}, and a row for each
 * pair.
 */
final class ApartFile {
  private ApartFile() {}

  static List<ItemSet> read(Path file, Items items) {
    try {
      return pairs(TableFile.read(file, TableOptions.DEFAULT).only(sheet -> true), items);
    } catch (InputException e) {
      throw e.about(Setting.APART);
    }
  }

  private static List<ItemSet> pairs(Table table, Items items) {
    List<String> heads =
        table.top(1).stream().flatMap(row -> row.cells().stream()).map(Texts::fold).toList();
    int first = heads.indexOf("item");
    int second = heads.indexOf("apart");
    if (first < 0 || second < 0) {
      throw table.error(
          "the first line must be item,apart; below it, put a row for each two items that must"
              + " never share a pool.");
    }
    List<ItemSet> pairs = new ArrayList<>();
    for (Row row : Iterables.skip(table.rows(), 1)) {
      if (row.width() > heads.size()) {
        throw table.error(
            row,
            "there are more cells than heads; give each pair a row of its own, and put a name with"
                + " a comma in quotes.");
      }
      if (!row.cell(second).isEmpty()) {
        ItemSet pair =
            ItemSet.of(index(table, row, first, items), index(table, row, second, items));
        if (pair.size() == 1) {
          throw table.error(
              row,
              "%s cannot be kept apart from itself; correct or delete the row.",
              Texts.quote(row.cell(first)));
        }
        pairs.add(pair);
      }
    }
    return pairs;
  }

  private static int index(Table table, Row row, int column, Items items) {
    return items
        .indexOf(row.cell(column))
        .orElseThrow(
            () ->
                table.error(
                    row,
                    "%s is not among the items; correct it, or delete the row.",
                    Texts.quote(row.cell(column))));
  }
}
