package org.concgt.cli.internal.options;

import org.concgt.lab.TableOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How to read a file that names items. */
public final class ItemFileOptions {
  @Mixin private FileOptions file;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether the file's first line is a heading and not a name.")
  private @Nullable Boolean header;

  public TableOptions options() {
    return file.options().withHeader(header);
  }
}
