package org.concgt.cli.internal.options;

import java.util.ArrayList;
import java.util.List;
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
      names = "--role",
      paramLabel = "HEAD=ROLE",
      description =
          "What a column holds, by heading or number: item, kind, pool, plate, well, source-plate,"
              + " source-well, value, status, membership, omit, volume, target, replicate or"
              + " unused. May be repeated.")
  private List<String> roles = new ArrayList<>();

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
        .withRoles(roles)
        .withDelimiter(delimiter)
        .withEncoding(encoding);
  }
}
