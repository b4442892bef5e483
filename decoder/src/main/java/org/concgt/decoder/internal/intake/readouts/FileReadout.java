package org.concgt.decoder.internal.intake.readouts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.concgt.decoder.internal.intake.exports.PlateValues;
import org.concgt.decoder.internal.intake.exports.WellReadout;
import org.concgt.decoder.internal.intake.signals.CellReader;
import org.concgt.decoder.internal.intake.signals.Signal;
import org.concgt.internal.pools.PoolTable;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.lab.Readout;
import org.concgt.lab.TableOptions;
import org.concgt.model.InputException;
import org.concgt.model.Location;

/** One read-out of a file. Its values are read, and found faulty, only when they are asked for. */
public sealed interface FileReadout {
  Table table();

  /** Its header, or else its first row. */
  Row top();

  /** The plates that the file names for it; may be empty. */
  String plate();

  /** The text above it; may be empty. */
  String title();

  /** What sets its rows apart, such as "Target=N1"; may be empty. */
  String group();

  /** What the file calls the values; may be empty. */
  String head();

  String wavelength();

  /** The options that select it. */
  TableOptions options();

  /** Whether the file says that the values are qPCR cycles. */
  boolean namesCycles();

  /** Whether it holds names, or only describes other readings. */
  boolean isAside();

  List<Readout.Value> values();

  /** Why its values cannot be read. */
  default Optional<InputException> fault() {
    try {
      values();
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(e);
    }
  }

  /** All that the file calls it. */
  default String fullTitle() {
    return Stream.of(plate(), title(), group(), head())
        .filter(text -> !text.isEmpty())
        .distinct()
        .collect(Collectors.joining(", "));
  }

  /** Values by well. */
  record ByWell(WellReadout wells) implements FileReadout {
    @Override
    public Table table() {
      return wells.table();
    }

    @Override
    public Row top() {
      return wells.top();
    }

    @Override
    public String plate() {
      return wells.plateNames().stream()
          .map(name -> name.matches("[0-9]{1,3}") ? "plate " + name : name)
          .collect(Collectors.joining(" + "));
    }

    @Override
    public String title() {
      return wells.caption().title();
    }

    @Override
    public String group() {
      return wells.group();
    }

    @Override
    public String head() {
      return wells.head();
    }

    @Override
    public String wavelength() {
      return wells.caption().wavelength();
    }

    @Override
    public TableOptions options() {
      return wells.options();
    }

    @Override
    public boolean namesCycles() {
      return wells.namesCycles();
    }

    @Override
    public boolean isAside() {
      return wells.isAside();
    }

    @Override
    public List<Readout.Value> values() {
      List<Readout.Value> values = new ArrayList<>();
      List<PlateValues> plates = wells.plates();
      for (int i = 0; i < plates.size(); i++) {
        String name = plates.get(i).nameOr(i + 1);
        plates
            .get(i)
            .values()
            .forEach(
                (well, value) -> {
                  if (value.isShown()) {
                    values.add(
                        new Readout.Value("", Optional.of(new Location(name, well)), value.text()));
                  }
                });
      }
      return values;
    }
  }

  /** Values by pool. */
  record ByPool(PoolTable pools) implements FileReadout {
    @Override
    public Table table() {
      return pools.origin().table();
    }

    @Override
    public Row top() {
      return pools.origin().top();
    }

    @Override
    public String plate() {
      return "";
    }

    @Override
    public String title() {
      return "";
    }

    @Override
    public String group() {
      return pools.origin().group().map(where -> where.column() + "=" + where.value()).orElse("");
    }

    @Override
    public String head() {
      return pools.origin().head();
    }

    @Override
    public String wavelength() {
      return "";
    }

    @Override
    public TableOptions options() {
      return pools.origin().options();
    }

    @Override
    public boolean namesCycles() {
      return Signal.namesCycles(head());
    }

    @Override
    public boolean isAside() {
      return pools.origin().rank() == PoolTable.Rank.ASIDE;
    }

    @Override
    public List<Readout.Value> values() {
      List<PoolTable.Entry> entries = pools.entries();
      CellReader reader = CellReader.of(pools, entries, false);
      return entries.stream()
          .map(
              entry ->
                  new Readout.Value(
                      entry.name(),
                      Optional.empty(),
                      reader.read(entry.row(), entry.value(), false).text()))
          .toList();
    }
  }
}
