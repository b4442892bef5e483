package org.concgt.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packages as docs/architecture.md lists them, each module's from the bottom up. */
record PackageTables(List<String> packages) {
  private static final Pattern HEADING_OR_ROW =
      Pattern.compile("^### `([\\w.]+)`|^\\| `([\\w.]+)` \\|", Pattern.MULTILINE);

  static PackageTables read() throws IOException {
    List<String> packages = new ArrayList<>();
    String module = "";
    Matcher line =
        HEADING_OR_ROW.matcher(Files.readString(Path.of("..", "docs", "architecture.md")));
    while (line.find()) {
      if (line.group(1) != null) {
        module = line.group(1);
      } else {
        packages.add(line.group(2).equals(".") ? module : module + "." + line.group(2));
      }
    }
    return new PackageTables(packages);
  }

  /** The row of a package or of the one that it is a part of; -1 if there is none. */
  int rowOf(String name) {
    return packages.indexOf(
        packages.contains(name) ? name : name.replaceFirst("(\\.internal\\.\\w+)\\..*", "$1"));
  }
}
