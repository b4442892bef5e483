package org.concgt.cli.internal.statement;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.concgt.internal.roles.PairTable;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;

/**
 * Reads the table of {@code --apart}: the heads {@code item} and {@code apart}, and a row for each
 * pair.
 */
public final class ApartFile {
  private ApartFile() {}

  public static List<ItemSet> read(Path file, Items items) {
    try {
      return pairs(
          PairTable.read(file, "item", "apart", "each two items that must never share a pool"),
          items);
    } catch (InputException e) {
      throw e.about(Setting.APART);
    }
  }

  private static List<ItemSet> pairs(PairTable file, Items items) {
    Table table = file.table();
    List<ItemSet> pairs = new ArrayList<>();
    for (Row row : file.rows()) {
      if (!row.cell(file.second()).isEmpty()) {
        ItemSet pair =
            ItemSet.of(
                index(table, row, file.first(), items), index(table, row, file.second(), items));
        if (pair.size() == 1) {
          throw table.error(
              row,
              "%s cannot be kept apart from itself; correct or delete the row.",
              Texts.quote(row.cell(file.first())));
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
