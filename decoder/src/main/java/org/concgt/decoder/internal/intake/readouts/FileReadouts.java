package org.concgt.decoder.internal.intake.readouts;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.concgt.decoder.internal.intake.exports.FileBlocks;
import org.concgt.decoder.internal.intake.exports.WellReadout;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.pools.PoolNames;
import org.concgt.internal.pools.PoolTable;
import org.concgt.internal.pools.PoolTables;
import org.concgt.internal.roles.TableRole;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.TableFile;
import org.concgt.lab.Layout;
import org.concgt.lab.Readings;
import org.concgt.lab.Readout;
import org.concgt.lab.Readouts;
import org.concgt.lab.TableOptions;
import org.concgt.message.Setting;
import org.concgt.model.InputException;

/** The read-outs that a file holds, as far as its options leave a choice. */
public final class FileReadouts {
  private final TableFile file;
  private final List<FileReadout> all;
  private final List<String> notes;

  /**
   * Some of the read-outs.
   *
   * @param notes sentences on what was passed over, and why
   */
  public record Chosen(List<FileReadout> readouts, List<String> notes) {}

  private FileReadouts(TableFile file, List<? extends FileReadout> all, List<String> notes) {
    this.file = file;
    this.all = List.copyOf(all);
    this.notes = Remarks.copyOf(notes);
  }

  /** The read-outs of an instrument's export. */
  public static FileReadouts byWell(TableFile file) {
    return byWell(file, FileBlocks.of(file), false);
  }

  private static FileReadouts byWell(TableFile file, FileBlocks blocks, boolean onePlate) {
    file.requireContent();
    blocks.requireFilled();
    if (blocks.isEmpty()) {
      throw new InputException(
          "%s holds no readings by well; export a plate grid with column numbers, or a table"
              + " with a column \"Well\" of names such as A1. If it has one, check %s.%s",
          file.path(),
          Setting.DELIMITER,
          blocks.notes().isEmpty()
              ? ""
              : Text.of(" %s", Text.join(" ", Remarks.copyOf(blocks.notes()).messages())));
    }
    List<WellReadout> found = blocks.readouts();
    if (found.isEmpty()) {
      throw ReadoutList.noneSuch(file, wrapped(blocks.unfiltered(), onePlate));
    }
    List<WellReadout> readings =
        found.stream()
            .filter(each -> !each.isLayout() || !file.options().blocks().isEmpty())
            .toList();
    // One value in every well, beside numbers that were not understood, is more likely a map than
    // the readings.
    if (readings.isEmpty()
        || (blocks.leavesNumbers()
            && file.options().blocks().isEmpty()
            && readings.stream().allMatch(WellReadout::isUniform))) {
      throw ReadoutList.onlyLayouts(file, wrapped(found, onePlate), blocks.notes());
    }
    Remarks notes = new Remarks(blocks.notes());
    if (readings.size() < found.size()) {
      notes.add(
          "Passed over as a plate map, and no reading: "
              + ReadoutList.places(
                  wrapped(found.stream().filter(WellReadout::isLayout).toList(), false))
              + ".");
    }
    return new FileReadouts(
        file, wrapped(readings, onePlate && file.options().blocks().isEmpty()), notes);
  }

  private static List<FileReadout> wrapped(List<WellReadout> readouts, boolean onePlate) {
    return readouts.stream()
        .flatMap(each -> onePlate ? each.byPlate().stream() : Stream.of(each))
        .map(FileReadout::byWell)
        .toList();
  }

  /** The read-outs of any file of results for a round. */
  public static FileReadouts of(TableFile file, PoolNames names, Optional<Layout> layout) {
    TableOptions options = file.options();
    boolean onePlate = layout.filter(each -> each.plates().size() == 1).isPresent();
    if (options.positives()) {
      return positives(file, names);
    }
    if (!options.blocks().isEmpty()) {
      return byWell(file, FileBlocks.of(file), onePlate);
    }
    List<InputException> faults = new ArrayList<>();
    List<FileReadout> found =
        byPool(file, table -> PoolTables.evident(table, names, options), faults);
    if (!faults.isEmpty() && file.tables().size() == 1) {
      throw faults.get(0);
    }
    Set<Table> taken = found.stream().map(FileReadout::table).collect(Collectors.toSet());
    if (taken.size() == file.tables().size()) {
      return new FileReadouts(file, found, List.of());
    }
    FileBlocks blocks = FileBlocks.of(file);
    if (!found.isEmpty()) {
      // Another sheet may hold what the instrument read.
      Predicate<WellReadout> other =
          each -> !taken.contains(each.table()) && !each.isLayout() && layout.isPresent();
      found.addAll(wrapped(blocks.readouts().stream().filter(other).toList(), onePlate));
      return new FileReadouts(file, found, List.of());
    }
    blocks.requireFilled();
    // Without a layout or a header over the wells, the pools' names say more.
    if (!blocks.isEmpty()
        && ((layout.isPresent() && blocks.isHeaded())
            || file.tables().stream().noneMatch(table -> PoolTables.namesPools(table, names)))) {
      return byWell(file, blocks, onePlate);
    }
    found = byPool(file, table -> PoolTables.unheaded(table, names, options), faults);
    if (found.isEmpty() && !faults.isEmpty()) {
      throw faults.get(0);
    }
    return found.isEmpty() ? positives(file, names) : new FileReadouts(file, found, List.of());
  }

  private static FileReadouts positives(TableFile file, PoolNames names) {
    return new FileReadouts(
        file, List.of(FileReadout.byPool(PoolTables.positives(file, names))), List.of());
  }

  /** A sheet that lacks what the options ask for is at fault only if no other has it. */
  private static List<FileReadout> byPool(
      TableFile file, Function<Table, List<PoolTable>> finder, List<InputException> faults) {
    List<FileReadout> found = new ArrayList<>();
    for (Table table : file.tables()) {
      try {
        finder.apply(table).forEach(pools -> found.add(FileReadout.byPool(pools)));
      } catch (InputException e) {
        faults.add(e);
      }
    }
    return found;
  }

  public List<FileReadout> all() {
    return all;
  }

  public TableFile file() {
    return file;
  }

  /** The only read-out, or the one plain choice. A real choice is refused with a list. */
  public Chosen one(Optional<Readings.Threshold> threshold) {
    List<FileReadout> left = PlainChoice.forOne(all, threshold);
    if (left.size() > 1) {
      // There is no point in choosing among read-outs of which none can be read.
      if (left.stream().allMatch(each -> each.fault().isPresent())) {
        throw left.get(0).fault().orElseThrow();
      }
      throw ReadoutList.choose(file, left, without(left), notes);
    }
    if (threshold.isPresent()
        && file.options().blocks().isEmpty()
        && left.get(0).wells().filter(WellReadout::isUniform).isPresent()
        && !PlainChoice.holdsNumbers(left.get(0))) {
      throw ReadoutList.onlyLayouts(file, left, notes);
    }
    left.get(0).requireStatedRoles();
    return chosen(left);
  }

  /** Every read-out, but for columns that only describe others. */
  public Chosen each(Optional<Readings.Threshold> threshold) {
    List<FileReadout> left = PlainChoice.forEach(all, threshold);
    left.get(0).requireStatedRoles();
    return chosen(left);
  }

  private List<FileReadout> without(List<FileReadout> taken) {
    Set<FileReadout> known = Sets.newIdentityHashSet();
    known.addAll(taken);
    return all.stream().filter(each -> !known.contains(each)).toList();
  }

  private Chosen chosen(List<FileReadout> taken) {
    Remarks said = new Remarks(file.notes());
    said.addAll(notes);
    List<FileReadout> others = new ArrayList<>(without(taken));
    if (taken.size() == 1 && !others.isEmpty()) {
      // A column that was used, as a status for one, was not passed over.
      taken
          .get(0)
          .roles()
          .ifPresent(
              roles ->
                  others.removeIf(
                      each ->
                          each.top().line() == roles.header().line()
                              && !each.head().equals(taken.get(0).head())
                              && roles.of(roles.header().cells().indexOf(each.head()))
                                  != TableRole.UNUSED));
    }
    if (!others.isEmpty()) {
      said.add(
          Text.of(
              "Took %s, and passed over %s; choose otherwise with %s.",
              ReadoutList.heads(taken),
              ReadoutList.heads(others),
              others.stream().allMatch(each -> each.head().isEmpty())
                  ? Advice.WITH_PLACEHOLDER.with(Setting.BLOCK, "N")
                  : Advice.WITH_PLACEHOLDER.with(Setting.COLUMN, "NAME")));
    }
    return new Chosen(taken, said);
  }

  /** The places in {@link #all} of those that a user may well mean. */
  public List<Integer> likely(Optional<Readings.Threshold> threshold) {
    return PlainChoice.forOne(all, threshold).stream().map(all::indexOf).toList();
  }

  /** All of them with their values. */
  public Readouts described(Optional<Readings.Threshold> threshold) {
    List<FileReadout> plain = PlainChoice.forOne(all, threshold);
    List<String> names = ReadoutNames.of(all);
    List<Readout> readouts = new ArrayList<>();
    for (FileReadout each : all) {
      readouts.add(ReadoutList.described(file, each, names.get(readouts.size())));
    }
    return new Readouts(
        readouts,
        plain.size() == 1 ? OptionalInt.of(all.indexOf(plain.get(0))) : OptionalInt.empty(),
        chosen(all).notes());
  }
}
