package org.concgt.internal.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concgt.internal.message.Advice;
import org.concgt.internal.workbook.Workbook;
import org.concgt.lab.TableOptions;
import org.concgt.message.Setting;
import org.concgt.model.InputException;

/** Reads the stated sheet of a workbook, or else the visible ones. */
final class Workbooks {

  /** At least one table. What was passed over is added to the notes. */
  static List<Table> read(
      Path file,
      byte[] bytes,
      Workbook.Format format,
      Purpose purpose,
      TableOptions options,
      List<String> notes) {
    Optional<String> sheet = options.sheet();
    RowCollector rows = new RowCollector(file, purpose, options);
    rows.spend(bytes.length);
    try (Workbook workbook =
        Workbook.open(file, bytes, format, purpose != Purpose.VALUES, rows::spendAhead)) {
      List<Workbook.Tab> tabs = workbook.tabs();
      List<Workbook.Tab> wanted =
          sheet.isPresent()
              ? List.of(stated(file, tabs, sheet.get()))
              : tabs.stream().filter(tab -> !tab.hidden()).toList();
      List<Table> tables = new ArrayList<>();
      for (Workbook.Tab tab : wanted) {
        SheetCells cells = new SheetCells(file, tab.name(), rows);
        workbook.read(tab, cells);
        tables.add(cells.finish(notes));
      }
      if (sheet.isPresent()) {
        return tables;
      }
      tables.removeIf(table -> table.rows().isEmpty());
      String hidden = names(tabs.stream().filter(Workbook.Tab::hidden).toList());
      if (!hidden.isEmpty() && tables.isEmpty()) {
        throw new InputException(
            "%s holds nothing but in its hidden sheets; to read one, %s one of %s.",
            file, Advice.SET_TO.with(Setting.SHEET), hidden);
      }
      if (!hidden.isEmpty()) {
        notes.add("Hidden sheets were passed over: " + hidden + ".");
      }
      return tables.isEmpty() ? List.of(rows.finish("", '\n')) : tables;
    } catch (InputException e) {
      throw e;
    } catch (NoClassDefFoundError excluded) {
      throw new InputException(
          "%s is a workbook, and the library that reads those is missing; save it as CSV, or put"
              + " org.apache.poi:poi-ooxml and its dependencies on the class path.",
          file);
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          "%s is damaged, locked by a password, or not an Excel workbook; save it as CSV or as"
              + " plain XLSX.",
          file);
    }
  }

  private static Workbook.Tab stated(Path file, List<Workbook.Tab> tabs, String name) {
    for (Workbook.Tab tab : tabs) {
      if (Texts.fold(tab.name()).equals(Texts.fold(name))) {
        return tab;
      }
    }
    if (name.matches("[1-9][0-9]{0,3}") && Integer.parseInt(name) <= tabs.size()) {
      return tabs.get(Integer.parseInt(name) - 1);
    }
    throw new InputException(
        "%s has no sheet %s; %s one of %s.",
        file, Texts.quote(name), Advice.SET_TO.with(Setting.SHEET), names(tabs));
  }

  private static String names(List<Workbook.Tab> tabs) {
    return Texts.list(tabs.stream().map(Workbook.Tab::name).toList());
  }
}
