package org.concgt.internal.roles;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.concgt.internal.table.Purpose;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.TableFile;
import org.concgt.lab.TableOptions;

/**
 * A file of pairs under two fixed heads, such as {@code item,apart}.
 *
 * @param rows the data, with all their cells
 */
public record PairTable(TableRoles roles, List<Row> rows, int first, int second) {
  private static final int ROWS_SEARCHED_FOR_HEADER = 50;

  /**
   * Reads the table, which may have titles and further columns.
   *
   * @param each what needs a row of its own, for the messages
   */
  public static PairTable read(Path file, String first, String second, String each) {
    Pattern firstHead = head(first);
    Pattern secondHead = head(second);
    Function<Table, Optional<Row>> header =
        sheet ->
            sheet.top(ROWS_SEARCHED_FOR_HEADER).stream()
                .filter(row -> row.find(firstHead).size() == 1 && row.find(secondHead).size() == 1)
                .findFirst();
    TableFile whole = TableFile.read(file, TableOptions.DEFAULT, Purpose.ITEMS);
    whole.requireContent();
    Table table = whole.only(sheet -> header.apply(sheet).isPresent());
    Row heads =
        header
            .apply(table)
            .orElseThrow(
                () ->
                    table.error(
                        "the first line must be %s,%s; below it, put a row for %s.",
                        first, second, each));
    TableRoles roles = new TableRoles(table, heads);
    DataRows data = DataRows.under(roles);
    for (Row row : data.rows()) {
      if (data.width(row) > heads.cells().size()) {
        throw table.error(
            row,
            "there are more cells than heads; put a row for %s, and a name with a comma in quotes.",
            each);
      }
    }
    return new PairTable(
        roles, data.rows(), heads.find(firstHead).get(0), heads.find(secondHead).get(0));
  }

  private static Pattern head(String word) {
    return Pattern.compile(word + "s?" + ColumnHeads.LABEL);
  }

  public Table table() {
    return roles.table();
  }
}
