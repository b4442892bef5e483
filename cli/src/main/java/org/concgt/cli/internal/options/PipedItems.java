package org.concgt.cli.internal.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.concgt.cli.internal.statement.StatedItems;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.table.TableFile;
import org.concgt.lab.TableOptions;
import org.concgt.model.InputException;
import org.concgt.model.Items;

/** The items on standard input, which are read like those in a file. */
final class PipedItems {
  private PipedItems() {}

  static Items read(TableOptions options, Remarks notes) {
    try {
      Path folder = Files.createTempDirectory("concgt");
      Path copy = folder.resolve("standard input");
      try {
        Files.write(copy, System.in.readNBytes((TableFile.MAX_TEXT_MB << 20) + 1));
        return StatedItems.read(copy.toString(), options, notes);
      } finally {
        Files.deleteIfExists(copy);
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new InputException(
          "Cannot read the items from standard input (%s); give a file.", e.getMessage());
    }
  }
}
