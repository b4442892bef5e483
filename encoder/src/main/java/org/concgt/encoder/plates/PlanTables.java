package org.concgt.encoder.plates;

import java.io.IOException;
import org.concgt.model.Contents;
import org.concgt.model.Items;
import org.concgt.model.Location;
import org.concgt.model.Pool;
import org.concgt.model.Round;
import org.concgt.table.CsvWriter;

/** Tables that need no layout. They list no pool in memory, so they stream a round of any size. */
final class PlanTables {
  private PlanTables() {}

  /** Items are the rows, since a spreadsheet has far more rows than columns. */
  static void matrix(Appendable out, Items items, Round round) throws IOException {
    out.append("item\\pool");
    for (Pool pool : round.pools()) {
      out.append(',').append(CsvWriter.cell(pool.name()));
    }
    out.append('\n');
    Contents[] pools = round.pools().stream().map(Pool::contents).toArray(Contents[]::new);
    StringBuilder row = new StringBuilder();
    for (int item = 0; item < items.count(); item++) {
      row.setLength(0);
      row.append(CsvWriter.cell(items.name(item)));
      for (Contents pool : pools) {
        row.append(pool.contains(item) ? ",1" : ",0");
      }
      out.append(row.append('\n'));
    }
  }

  static void sources(Appendable out, Sources sources) throws IOException {
    CsvWriter csv = new CsvWriter(out);
    csv.row("item", "plate", "well");
    for (int item = 0; item < sources.items().count(); item++) {
      Location source = sources.locate(item);
      csv.row(sources.items().name(item), source.plate(), source.well().toString());
    }
  }
}
