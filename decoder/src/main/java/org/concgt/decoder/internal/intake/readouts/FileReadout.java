package org.concgt.decoder.internal.intake.readouts;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.concgt.decoder.internal.intake.exports.PlateValues;
import org.concgt.decoder.internal.intake.exports.WellReadout;
import org.concgt.decoder.internal.intake.signals.CellReader;
import org.concgt.decoder.internal.intake.signals.ValueMeaning;
import org.concgt.internal.pools.PoolNames;
import org.concgt.internal.pools.PoolTable;
import org.concgt.internal.roles.TableRole;
import org.concgt.internal.roles.TableRoles;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.lab.Readout;
import org.concgt.lab.TableOptions;
import org.concgt.model.InputException;
import org.concgt.model.Well;

/**
 * One read-out of a file, by wells or by pools. Its values are read, and found faulty, only when
 * they are asked for. Any of its texts may be empty.
 *
 * @param top its header, or else its first row
 * @param plate the plates that the file names for it
 * @param title the text above it
 * @param group what sets its rows apart, such as "Target=N1"
 * @param head what the file calls the values
 * @param options those that select it
 * @param namesCycles whether the file says that the values are qPCR cycles
 * @param isAside whether it holds names, or only describes other readings
 */
public record FileReadout(
    Table table,
    Row top,
    String plate,
    String title,
    String group,
    String head,
    String wavelength,
    TableOptions options,
    boolean namesCycles,
    boolean isAside,
    Optional<WellReadout> wells,
    Optional<PoolTable> pools) {
  private static final Set<String> OWN_HEADS =
      Set.of("pool", "result", "reading", "replicate", "plate", "well");
  private static final int MOST_UNUSED_NAMED = 6;
  private static final int ROWS_SAMPLED = 50;

  static FileReadout byWell(WellReadout wells) {
    String plates =
        wells.plateNames().stream()
            .map(name -> name.matches("[0-9]{1,3}") ? "plate " + name : name)
            .collect(joining(" + "));
    return new FileReadout(
        wells.table(),
        wells.top(),
        plates,
        wells.caption().title(),
        wells.group(),
        wells.head(),
        wells.caption().wavelength(),
        wells.options(),
        wells.namesCycles(),
        wells.isAside(),
        Optional.of(wells),
        Optional.empty());
  }

  static FileReadout byPool(PoolTable pools) {
    PoolTable.Origin origin = pools.origin();
    return new FileReadout(
        origin.table(),
        origin.top(),
        "",
        "",
        origin.group().map(where -> where.column() + "=" + where.value()).orElse(""),
        origin.head(),
        "",
        origin.options(),
        ValueMeaning.namesCycles(origin.head()),
        origin.rank() == PoolTable.Rank.ASIDE,
        Optional.empty(),
        Optional.of(pools));
  }

  List<Readout.Value> values() {
    List<Readout.Value> values = new ArrayList<>();
    if (pools.isEmpty()) {
      PlateValues.shown(wells.orElseThrow().plates())
          .forEach(
              (place, value) ->
                  values.add(new Readout.Value("", Optional.of(place), value.text())));
      return values;
    }
    List<PoolTable.Entry> entries = pools.get().entries();
    CellReader reader = CellReader.of(pools.get(), entries, false);
    for (PoolTable.Entry entry : entries) {
      String text = reader.read(entry).text();
      values.add(new Readout.Value(entry.name(), Optional.empty(), text));
    }
    return values;
  }

  /** The roles of its table's columns; empty for a grid or a list. */
  public Optional<TableRoles> roles() {
    return wells.isPresent() ? wells.get().roles() : pools.orElseThrow().origin().roles().get();
  }

  /** The same, where a column of labels that name pools is held against the layout. */
  public Optional<TableRoles> roles(PoolNames names) {
    Optional<TableRoles> roles = roles();
    roles
        .filter(own -> wells.isPresent())
        .ifPresent(
            own ->
                own.give(
                    TableRole.POOL,
                    own.unused().stream()
                        .filter(own::isFree)
                        .filter(
                            column ->
                                own.firstRows(ROWS_SAMPLED).stream()
                                    .map(row -> row.cell(column))
                                    .anyMatch(
                                        cell ->
                                            Well.parse(cell).isEmpty()
                                                && names.labelled(cell).isPresent()))
                        .toList()));
    return roles;
  }

  /** Which columns were used as what, unless they are just those of the project's own files. */
  public static List<String> account(Optional<TableRoles> roles) {
    return roles
        .filter(
            own ->
                !own.header().cells().contains("pool")
                    || !OWN_HEADS.containsAll(own.header().cells()))
        .map(own -> own.sentence(MOST_UNUSED_NAMED))
        .stream()
        .toList();
  }

  void requireStatedRoles() {
    if (!options.roles().isEmpty()) {
      roles()
          .ifPresentOrElse(
              TableRoles::requireStated,
              () -> TableRoles.requireNone(table, wells.isPresent() ? "a grid" : "a list"));
    }
  }

  /** Why its values cannot be read. */
  Optional<InputException> fault() {
    try {
      values();
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(e);
    }
  }

  /** All that the file calls it. */
  public String fullTitle() {
    return Texts.joinFilled(plate, title, group, head);
  }
}
