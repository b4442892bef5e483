package org.concgt.decoder.internal.intake.readouts;

import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.concgt.decoder.internal.intake.signals.ValueMeaning;
import org.concgt.internal.pools.PoolTable;
import org.concgt.internal.table.Table;
import org.concgt.lab.Readings;
import org.concgt.model.InputException;
import org.concgt.model.Location;

/** Leaves out the read-outs that nobody would mean, beside the others of their file. */
final class PlainChoice {
  /** More read-outs than this are not one reading in several forms. */
  private static final int MOST_COMPARED = 8;

  /** What is left to choose one from. */
  static List<FileReadout> forOne(List<FileReadout> all, Optional<Readings.Threshold> threshold) {
    List<FileReadout> left = preferring(all, each -> !each.isAside());
    left = withinTables(left, PlainChoice::isResult);
    left =
        left.size() > 1 && left.size() <= MOST_COMPARED
            ? preferring(left, PlainChoice::holdsReadings)
            : left;
    if (threshold.isPresent() && left.size() > 1 && left.size() <= MOST_COMPARED) {
      left = preferring(left, PlainChoice::holdsNumbers);
    }
    if (allowsCycles(threshold)) { // A table of pools on another sheet is a real choice.
      left =
          left.stream().allMatch(each -> each.wells().isPresent())
              ? preferring(left, FileReadout::namesCycles)
              : withinTables(left, FileReadout::namesCycles);
    }
    return left.size() > 1 && left.size() <= MOST_COMPARED && areCopies(left)
        ? left.subList(0, 1)
        : left;
  }

  /**
   * What is left if each is to be decoded. Beside targets, the other columns are an instrument's
   * own.
   */
  static List<FileReadout> forEach(List<FileReadout> all, Optional<Readings.Threshold> threshold) {
    List<FileReadout> left = preferring(all, each -> !each.isAside());
    return left.stream().anyMatch(each -> !each.group().isEmpty())
            && allowsCycles(threshold)
            && left.stream().map(FileReadout::head).distinct().anyMatch(ValueMeaning::namesCycles)
        ? preferring(left, FileReadout::namesCycles)
        : left;
  }

  private static boolean allowsCycles(Optional<Readings.Threshold> threshold) {
    return threshold.filter(Readings.Threshold::above).isEmpty();
  }

  private static boolean isResult(FileReadout readout) {
    return readout
        .pools()
        .filter(pools -> pools.origin().rank() == PoolTable.Rank.RESULT)
        .isPresent();
  }

  /** A column of remarks does not, and neither does an empty one. A faulty one may. */
  private static boolean holdsReadings(FileReadout readout) {
    try {
      return readout.namesCycles()
          || readout.values().stream()
              .anyMatch(value -> !value.text().isEmpty() && ValueMeaning.isKnown(value.text()));
    } catch (InputException e) {
      return true;
    }
  }

  /** A threshold is of no use on calls. */
  static boolean holdsNumbers(FileReadout readout) {
    return readout.namesCycles()
        || readout.fault().isPresent()
        || readout.values().stream().anyMatch(value -> ValueMeaning.isReading(value.text()));
  }

  private static boolean areCopies(List<FileReadout> readouts) {
    try {
      Set<Object> forms = new HashSet<>();
      for (FileReadout each : readouts) {
        List<Object> values =
            Lists.transform(
                each.values(),
                it -> List.of(it.pool(), it.location().map(Location::well), it.text()));
        forms.add(List.of(Set.copyOf(values), each.plate(), each.group(), each.namesCycles()));
      }
      return forms.size() == 1;
    } catch (InputException e) {
      return false;
    }
  }

  private static List<FileReadout> preferring(
      List<FileReadout> all, Predicate<FileReadout> better) {
    List<FileReadout> best = all.stream().filter(better).toList();
    return best.isEmpty() ? all : best;
  }

  private static List<FileReadout> withinTables(
      List<FileReadout> all, Predicate<FileReadout> better) {
    Set<Table> withBetter =
        all.stream().filter(better).map(FileReadout::table).collect(Collectors.toSet());
    return all.stream()
        .filter(each -> !withBetter.contains(each.table()) || better.test(each))
        .toList();
  }
}
