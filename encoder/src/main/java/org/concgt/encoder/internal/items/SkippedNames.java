package org.concgt.encoder.internal.items;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.Texts;
import org.concgt.internal.text.Prose;
import org.concgt.message.Setting;

/** Leaves out the rows of a sample sheet that {@code --skip} names, such as blanks and controls. */
final class SkippedNames {
  static List<Row> without(
      Table table, List<Row> rows, int column, List<String> skipped, List<String> notes) {
    if (skipped.isEmpty()) {
      return rows;
    }
    List<Row> kept = new ArrayList<>(rows);
    List<String> counts = new ArrayList<>();
    for (String name : skipped) {
      Pattern form =
          Pattern.compile(
              Splitter.on('*')
                  .splitToStream(Texts.fold(name))
                  .map(Pattern::quote)
                  .collect(Collectors.joining(".*")));
      Predicate<Row> named = row -> form.matcher(Texts.fold(row.cell(column))).matches();
      int count = (int) rows.stream().filter(named).count();
      if (count == 0) {
        throw table.error("no item is called %s; correct %s.", Texts.quote(name), Setting.SKIP);
      }
      kept.removeIf(named);
      counts.add(Texts.quote(name) + " (" + Prose.count(count, "row") + ")");
    }
    notes.add("Skipped " + String.join(", ", counts) + ".");
    return kept;
  }
}
