package org.concgt.encoder.internal.plans;

import com.google.common.collect.Multimaps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.concgt.encoder.ImportedPlan;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.pools.ItemNames;
import org.concgt.internal.pools.NameLists;
import org.concgt.internal.roles.TableRoles;
import org.concgt.internal.table.Purpose;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.TableFile;
import org.concgt.internal.table.Texts;
import org.concgt.internal.text.Prose;
import org.concgt.lab.TableOptions;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Location;
import org.concgt.model.Pool;
import org.concgt.model.Role;
import org.concgt.model.Round;

/**
 * Reads a plan made elsewhere: pairs of pool and item, lists of either, wells, or a matrix of 0 and
 * 1.
 */
public final class PlanFile {

  private static List<String> similar(List<String> names) {
    return Multimaps.index(names, ItemNames::loosely).asMap().values().stream()
        .filter(alike -> alike.size() > 1)
        .flatMap(Collection::stream)
        .toList();
  }

  /** The plan with the file's names. Pools and items without names are numbered from 1. */
  public static ImportedPlan read(Path file, TableOptions options) {
    return read(file, options, roles -> {});
  }

  /** The same, and shows the roles of the table's columns. */
  public static ImportedPlan read(Path file, TableOptions options, Consumer<TableRoles> shown) {
    TableFile whole = TableFile.read(file, options, Purpose.PLAN);
    whole.requireContent();
    Table table = whole.only(PlanFile::hasColumns);
    Remarks notes = new Remarks(whole.notes());
    if (!table.sheet().isEmpty()) {
      notes.add(0, "The plan was read from the sheet " + Texts.quote(table.sheet()) + ".");
    }
    Membership read = inAnyForm(table, notes, shown);
    if (read.pools().size() > Round.MAX_POOLS || read.items().size() > Items.MAX_NAMED) {
      throw table.error(
          "there are %,d pools and %,d items, and the limits are %,d and %,d; check which is"
              + " which.",
          read.pools().size(), read.items().size(), Round.MAX_POOLS, Items.MAX_NAMED);
    }
    List<Pool> pools = new ArrayList<>();
    List<String> empty = new ArrayList<>();
    Map<String, String> seen = new HashMap<>();
    for (int i = 0; i < read.pools().size(); i++) {
      String name = read.pools().get(i);
      String sameName = seen.put(Texts.fold(name), name);
      if (sameName != null) {
        throw table.error(
            "the pools %s differ only in letter case or spacing; rename one.",
            Texts.list(List.of(sameName, name)));
      }
      if (read.contents().get(i).isEmpty()) {
        empty.add(name);
      } else {
        pools.add(new Pool(name, Role.SEARCH, ItemSet.of(read.contents().get(i).toIntArray())));
      }
    }
    if (pools.isEmpty()) {
      throw table.error("no pool holds an item; give a matrix of 0 and 1, or a pool,item list.");
    }
    List<String> alike = similar(read.pools());
    if (!alike.isEmpty()) {
      notes.add(
          Text.of(
              "These were taken for different pools; if they are not, correct the file and import"
                  + " it %s: %s.",
              Advice.AGAIN_WITH_FORCE.with(), Prose.some(alike)));
    }
    List<String> names = read.items();
    boolean numbered =
        IntStream.range(0, names.size())
            .allMatch(i -> names.get(i).equals(Integer.toString(i + 1)));
    List<Location> places =
        pools.stream()
            .map(pool -> read.places().get(Texts.fold(pool.name())))
            .filter(Objects::nonNull)
            .toList();
    return new ImportedPlan(
        (numbered && read.sources().isEmpty()
                ? Items.numbered(names.size())
                : Items.named(names, read.sources()))
            .withKinds(read.kinds()),
        new Round(1, pools),
        empty,
        similar(names),
        places.size() == pools.size() ? places : List.of(),
        notes);
  }

  private static Membership inAnyForm(Table whole, Remarks notes, Consumer<TableRoles> shown) {
    Table split = NameLists.rejoined(whole.splitAtSpaces());
    Table table = split.keeping(row -> !PlanMatrix.isComment(split, row) && !row.isRule());
    PlanReading reading = new PlanReading(table, notes, shown);
    Membership plan =
        ColumnLists.read(reading)
            .or(() -> CellLists.onPlates(table, notes))
            .or(() -> CellLists.inColumn(reading))
            .or(() -> PlanColumns.read(reading))
            .or(() -> RowLists.read(reading))
            .or(() -> PairList.twoColumns(reading))
            .map(lists -> Ranges.spelledOut(lists, table, notes))
            .orElseGet(() -> PlanMatrix.read(reading));
    reading.requireRolesUsed();
    return plan;
  }

  /** A sheet of remarks has one column, or one row. */
  private static boolean hasColumns(Table sheet) {
    return sheet.rows().stream()
        .filter(row -> row.filled().size() > 1)
        .skip(1)
        .findAny()
        .isPresent();
  }
}
