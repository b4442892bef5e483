package org.concgt.decoder.internal.intake.wells;

import java.util.List;
import org.concgt.internal.table.Row;

/** How the rows of a long table name their wells. */
public interface WellColumn {
  /** The columns that it reads. */
  List<Integer> columns();

  /** The row's well, or whatever stands in its place. */
  String well(Row row);

  /** The plate of each of these rows, where the wells' labels name one; otherwise none. */
  default List<String> plates(List<Row> rows) {
    return List.of();
  }

  default boolean hasWell(Row row) {
    return WellNames.parse(well(row)).isPresent();
  }
}
