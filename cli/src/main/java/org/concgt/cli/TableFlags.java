package org.concgt.cli;

import org.concgt.table.TableOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read a table where the file alone does not say. */
final class TableFlags {
  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
  private @Nullable String sheet;

  @Option(names = "--column", paramLabel = "NAME", description = "The column to read.")
  private @Nullable String column;

  TableOptions options() {
    return TableOptions.DEFAULT.withSheet(sheet).withColumn(column);
  }
}
