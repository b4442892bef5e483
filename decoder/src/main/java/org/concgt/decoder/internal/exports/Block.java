package org.concgt.decoder.internal.exports;

import java.util.List;
import java.util.Map;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.lab.TableOptions;
import org.concgt.model.Well;

/** Readings that belong together: one read of a grid, or one target of a long table. */
sealed interface Block permits Grid, LongTable {
  /** A well's cell as the file has it. The plate is empty unless the block itself names it. */
  record Cell(String plate, Well well, Row row, String text, boolean omitted) {}

  /** The table it is part of. */
  Table table();

  /** Its first row. */
  Row top();

  /** The line of its last row. */
  int end();

  /** What sets it apart from the other blocks under the same header; may be empty. */
  String label();

  /** Its shape, for a list to choose from. */
  String shape();

  /** Whether it has what {@code --column} and {@code --where} ask for. */
  boolean offers(TableOptions options);

  /** The cells that the options choose, under the name of what they measure. */
  Map.Entry<String, List<Cell>> cells(TableOptions options);
}
