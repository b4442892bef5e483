package org.concgt.internal.pools;

import java.util.ArrayList;
import java.util.List;
import org.concgt.internal.roles.TableRole;
import org.concgt.internal.roles.TableRoles;
import org.concgt.internal.table.Numbers;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.TableFile;
import org.concgt.lab.TableOptions;
import org.concgt.model.Result;

/** Finds a table's read-outs by pools, whatever its shape. */
public final class PoolTables {
  /** The read-outs of a table that says beyond doubt that it goes by pools; none for any other. */
  public static List<PoolTable> evident(Table whole, PoolNames names, TableOptions options) {
    if (TableRoles.isStated(whole, TableRole.WELL) && !TableRoles.isStated(whole, TableRole.POOL)) {
      return List.of();
    }
    Table table = names.withNames(whole);
    List<PoolTable> across = PoolColumns.across(table, names, options);
    return across.isEmpty() ? PoolRows.headed(table, names, options) : across;
  }

  /** The read-outs of a table in which only the cells tell the pools; none if they do not. */
  public static List<PoolTable> unheaded(Table whole, PoolNames names, TableOptions options) {
    Table table = names.withNames(whole);
    return PoolColumns.inOrder(table, names, options)
        .map(List::of)
        .orElseGet(() -> PoolRows.unheaded(table, names, options));
  }

  /** The file as a list of the positive pools. */
  public static PoolTable positives(TableFile file, PoolNames names) {
    Table table = file.only(sheet -> false);
    List<Result> results = PositiveList.read(table, names, file.options());
    Row top = table.rows().isEmpty() ? new Row(1, List.of()) : table.rows().get(0);
    List<PoolTable.Entry> entries = new ArrayList<>();
    for (int i = 0; i < names.count(); i++) {
      String call = results.get(i).isPositive() ? "positive" : "negative";
      entries.add(new PoolTable.Entry(i, names.name(i), top, call));
    }
    return new PoolTable(
        PoolTable.Origin.whole(table, top, file.options(), ""), names.count(), () -> entries);
  }

  /** Whether the table names most pools of the round, by more than a number. */
  public static boolean namesPools(Table table, PoolNames names) {
    return table.splitAtSpaces().rows().stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> !Numbers.isNumber(cell))
                .flatMap(cell -> names.named(cell).stream())
                .filter(pool -> pool != PoolNames.IGNORED)
                .distinct()
                .count()
            * 2
        > names.count();
  }
}
