package org.concgt.cli.internal.options;

import org.concgt.lab.TableOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read any file of the user's where the file alone does not say. */
public final class FileOptions {
  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of a workbook, by name or number.")
  private @Nullable String sheet;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The column to read, by heading or number.")
  private @Nullable String column;

  @Option(
      names = "--delimiter",
      paramLabel = "NAME",
      description =
          "comma, semicolon, tab, space, none, or the character itself. Default: told from the"
              + " file.")
  private @Nullable String delimiter;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "For text that is not UTF-8, UTF-16 or Windows-1252, such as macroman.")
  private @Nullable String encoding;

  public TableOptions options() {
    return TableOptions.DEFAULT
        .withSheet(sheet)
        .withColumn(column)
        .withDelimiter(delimiter)
        .withEncoding(encoding);
  }
}
