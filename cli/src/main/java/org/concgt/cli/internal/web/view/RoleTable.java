package org.concgt.cli.internal.web.view;

import static java.util.Objects.requireNonNull;
import static org.concgt.internal.roles.TableRole.ITEM;
import static org.concgt.internal.roles.TableRole.KIND;
import static org.concgt.internal.roles.TableRole.MEMBERSHIP;
import static org.concgt.internal.roles.TableRole.OMIT;
import static org.concgt.internal.roles.TableRole.PLATE;
import static org.concgt.internal.roles.TableRole.POOL;
import static org.concgt.internal.roles.TableRole.REPLICATE;
import static org.concgt.internal.roles.TableRole.SOURCE_PLATE;
import static org.concgt.internal.roles.TableRole.SOURCE_WELL;
import static org.concgt.internal.roles.TableRole.STATUS;
import static org.concgt.internal.roles.TableRole.TARGET;
import static org.concgt.internal.roles.TableRole.UNUSED;
import static org.concgt.internal.roles.TableRole.VALUE;
import static org.concgt.internal.roles.TableRole.VOLUME;
import static org.concgt.internal.roles.TableRole.WELL;

import com.google.common.base.Ascii;
import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.concgt.internal.json.Json;
import org.concgt.internal.roles.TableRole;
import org.concgt.internal.roles.TableRoles;
import org.concgt.internal.table.Purpose;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.TableFile;
import org.concgt.internal.text.Prose;
import org.concgt.lab.TableOptions;
import org.concgt.model.InputException;

/** A file's first rows, with each column's role above it for the user to change. */
public final class RoleTable {
  private static final int ROWS_SHOWN = 4;
  private static final int MOST_COLUMNS = 60;
  private static final int LONGEST_CELL = 28;

  /** The roles that a file of items, of pools or of results may have. */
  private static final Map<Purpose, Set<TableRole>> OFFERED =
      Map.of(
          Purpose.ITEMS,
              EnumSet.of(ITEM, KIND, SOURCE_PLATE, SOURCE_WELL, MEMBERSHIP, OMIT, UNUSED),
          Purpose.PLAN,
              EnumSet.of(
                  ITEM,
                  KIND,
                  POOL,
                  PLATE,
                  WELL,
                  SOURCE_PLATE,
                  SOURCE_WELL,
                  MEMBERSHIP,
                  OMIT,
                  VOLUME,
                  UNUSED),
          Purpose.VALUES,
              EnumSet.of(
                  POOL,
                  PLATE,
                  WELL,
                  VALUE,
                  STATUS,
                  MEMBERSHIP,
                  OMIT,
                  VOLUME,
                  TARGET,
                  REPLICATE,
                  UNUSED));

  /**
   * The model of the table. A file that is refused needs one most, since a role may be the cure.
   *
   * @param reader reads the file, and shows what roles it has given
   */
  public static Map<String, Object> of(
      Path file, TableOptions options, Purpose purpose, Consumer<Consumer<TableRoles>> reader) {
    List<TableRoles> shown = new ArrayList<>();
    try {
      reader.accept(shown::add);
      return Streams.findLast(shown.stream())
          .map(roles -> model(roles, purpose, true))
          .orElse(Map.of());
    } catch (InputException refused) {
      return Streams.findLast(shown.stream())
          .or(() -> unread(file, options, purpose))
          .map(roles -> model(roles, purpose, false))
          .orElse(Map.of());
    }
  }

  private static Optional<TableRoles> unread(Path file, TableOptions options, Purpose purpose) {
    try {
      Table table = TableFile.read(file, options, purpose).only(sheet -> sheet.rows().size() > 1);
      Row first = TableRoles.firstFullRow(table);
      return Optional.of(
          options.header().orElse(true)
              ? new TableRoles(table, first)
              : TableRoles.headless(table, first));
    } catch (InputException noTable) {
      return Optional.empty();
    }
  }

  /**
   * @param settled whether the reading came to an end, so that a column without a role is unused
   */
  private static Map<String, Object> model(TableRoles roles, Purpose purpose, boolean settled) {
    int width = Math.min(roles.width(), MOST_COLUMNS);
    if (width < 2 && roles.table().options().roles().isEmpty()) {
      return Map.of();
    }
    List<Map<String, Object>> columns = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      int at = column;
      TableRole found = roles.of(column);
      Optional<TableRole> stated =
          TableRole.ofColumns().stream()
              .filter(role -> roles.stated(role).contains(at))
              .findFirst();
      columns.add(
          Json.object("head", shown(roles.header().cell(column)))
              .with("stated", stated.map(TableRole::key))
              .with(
                  "found",
                  Optional.of(found)
                      .filter(role -> stated.isEmpty() && (settled || role != UNUSED))
                      .map(TableRole::key)));
    }
    List<Map<String, Object>> rows = new ArrayList<>();
    for (Row row : roles.firstRows(ROWS_SHOWN)) {
      rows.add(
          Json.object(
                  "cells",
                  IntStream.range(0, width).mapToObj(row::cell).map(RoleTable::shown).toList())
              .with("role", roles.of(row).map(TableRole::plural)));
    }
    return Json.object("columns", columns)
        .with("rows", rows)
        .with("headed", !roles.header().cells().isEmpty())
        .with("more", roles.width() - width)
        .with(
            "offered", requireNonNull(OFFERED.get(purpose)).stream().map(TableRole::key).toList());
  }

  private static String shown(String cell) {
    return Prose.printable(Ascii.truncate(cell, LONGEST_CELL, "…"));
  }
}
