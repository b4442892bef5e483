package org.concgt.encoder.internal.plans;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.concgt.encoder.internal.items.SourceColumns;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.output.CsvWriter;
import org.concgt.internal.pools.ItemNames;
import org.concgt.internal.roles.ColumnHeads;
import org.concgt.internal.roles.DataRows;
import org.concgt.internal.roles.RowSwitches;
import org.concgt.internal.roles.TableRole;
import org.concgt.internal.roles.TableRoles;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.message.Message;
import org.concgt.model.InputException;

/**
 * One reading of a plan, and what all its forms do with the columns beside the pools and the items.
 */
final class PlanReading {
  private static final int MOST_UNUSED_NAMED = 20;

  final Table table;
  final Remarks notes;
  private final Consumer<TableRoles> shown;
  private boolean byRoles;

  PlanReading(Table table, Remarks notes, Consumer<TableRoles> shown) {
    this.table = table;
    this.notes = notes;
    this.shown = shown;
  }

  /** The rows that count, of a table whose pools and items have their roles. */
  List<Row> counted(TableRoles roles, DataRows data) {
    shown.accept(roles);
    List<Row> rows = RowSwitches.counted(roles, data.rows(), true, notes);
    RowSwitches.requireNoneUnused(roles, rows);
    return rows;
  }

  /**
   * The plan with the pools' wells, the items' wells and the items' kinds.
   *
   * @param pool the column that names one pool in each row, or -1
   * @param item the same for items
   */
  Membership finish(Membership read, TableRoles roles, DataRows data, int pool, int item) {
    shown.accept(roles);
    byRoles = true;
    Membership plan = read;
    if (pool >= 0) {
      plan =
          PoolPlaces.under(roles, data.titles())
              .map(places -> places.place(read, roles, data.rows(), pool))
              .orElse(read);
    }
    if (item >= 0 && !roles.unused().isEmpty()) {
      Map<String, Row> first = new LinkedHashMap<>();
      data.rows().stream()
          .filter(row -> !row.cell(item).isEmpty())
          .forEach(row -> first.putIfAbsent(key(row.cell(item)), row));
      plan = withSources(plan, roles, data, item, first);
      for (int column : roles.take(TableRole.KIND, roles.free(ColumnHeads.KIND))) {
        plan =
            plan.withKinds(
                Maps.transformValues(
                    first, row -> ItemNames.checked(table, row, row.cell(column))));
      }
    }
    roles.requireStated();
    notes.add(0, roles.sentence(MOST_UNUSED_NAMED));
    return plan;
  }

  private static String key(String cell) {
    return ItemNames.look(CsvWriter.unguard(cell));
  }

  private Membership withSources(
      Membership plan, TableRoles roles, DataRows data, int item, Map<String, Row> first) {
    List<Row> rows = List.copyOf(first.values());
    SourceColumns sources =
        SourceColumns.find(
            roles, rows, roles.having(TableRole.WELL).isEmpty() ? data.titles() : -1);
    if (sources.well().isEmpty()) {
      notes.addAll(sources.unused(roles, rows));
      return plan;
    }
    int well = sources.well().get(0);
    boolean declared =
        !roles.isFree(well)
            || Texts.words(roles.header().cell(well)).matches("(source|src|from|stock|library).*");
    List<String> moved =
        data.rows().stream()
            .filter(
                row ->
                    !sources
                        .place(row)
                        .equals(sources.place(first.getOrDefault(key(row.cell(item)), row))))
            .map(row -> row.cell(item))
            .distinct()
            .toList();

    if ((roles.isFree(well) && !sources.fit(rows)) || !(declared || moved.isEmpty())) {
      notes.add(
          "The column "
              + roles.name(well)
              + " does not give each item a well such as A1, so worklists will take the items to"
              + " stand in order.");
      return plan;
    }
    Message cure = Advice.SET.with(roles.choice(well, TableRole.UNUSED));
    List<Row> inOrder = new ArrayList<>();
    for (String name : plan.items()) {
      inOrder.add(
          Optional.ofNullable(first.getOrDefault(key(name), first.get(name + ".0")))
              .orElseThrow(
                  () ->
                      table.error(
                          "the item %s has no source well; add a row for it, or %s.",
                          Texts.quote(name), cure)));
    }
    if (!moved.isEmpty()) {
      notes.add(
          "These items stand in several wells, and worklists will draw each from its first: "
              + Texts.list(moved)
              + ".");
    }
    sources.giveRoles(roles);
    try {
      return plan.withSources(sources.read(inOrder));
    } catch (InputException e) {
      throw new InputException("%s To go without the items' wells, %s.", e.message(), cure)
          .at(e.place().orElseThrow());
    }
  }

  /** Refuses stated roles if the plan's form had no use for any. */
  void requireRolesUsed() {
    if (!byRoles) {
      TableRoles.requireNone(table, "a plate map");
    }
  }

  /** Says what each row was taken for. */
  void noteRows(boolean arePools, boolean named) {
    notes.add(
        "Each row was taken for "
            + (arePools ? "a pool, and lists its items" : "an item, and lists its pools")
            + (named ? "." : ". The rows have no names, and were numbered from 1."));
  }
}
