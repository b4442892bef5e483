package org.concgt.internal.pools;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concgt.internal.output.CsvWriter;
import org.concgt.internal.table.Numbers;
import org.concgt.lab.Readings;
import org.concgt.model.TestedRound;

/** A round's results.csv where the readings are the evidence: a row for each well. */
public final class ReadingsTable {
  private static final String HEAD = "pool,reading\n";

  private ReadingsTable() {}

  /** The file's text, from the name and the value of each well. */
  public static String of(List<Map.Entry<String, String>> wells) {
    StringBuilder text = new StringBuilder(HEAD);
    for (Map.Entry<String, String> well : wells) {
      // A minus sign in a number starts no formula.
      text.append(CsvWriter.cell(well.getKey()))
          .append(',')
          .append(
              Numbers.isNumber(well.getValue()) ? well.getValue() : CsvWriter.cell(well.getValue()))
          .append('\n');
    }
    return text.toString();
  }

  public static String of(Readings readings) {
    return of(Lists.transform(readings.readings(), each -> Map.entry(each.name(), each.text())));
  }

  /** That of a round with one plain reading for each pool, or none. */
  public static String of(TestedRound tested) {
    String[] values = new String[tested.results().size()];
    Arrays.fill(values, "failed");
    tested
        .measurements()
        .forEach(each -> values[each.pool()] = BigDecimal.valueOf(each.value()).toPlainString());
    return of(
        IntStream.range(0, values.length)
            .mapToObj(pool -> Map.entry(tested.round().pools().get(pool).name(), values[pool]))
            .toList());
  }

  /** The text of a file that is such a table, with plain line ends. */
  public static Optional<String> read(Path file) {
    try {
      return Optional.of(Files.readString(file).replace("\r\n", "\n"))
          .filter(text -> text.startsWith(HEAD));
    } catch (IOException missingOrNoText) {
      return Optional.empty();
    }
  }
}
