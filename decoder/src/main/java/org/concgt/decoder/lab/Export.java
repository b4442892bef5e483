package org.concgt.decoder.lab;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.concgt.model.Well;
import org.concgt.table.TableFile;
import org.concgt.table.TableOptions;

/** What an instrument's export holds: plate grids, long tables, or wells as column heads. */
public final class Export {
  /**
   * A well's value.
   *
   * @param plate the file's name for the plate, or else its number from 1
   * @param value a number with a decimal point, or a word as the file has it
   */
  public record Entry(String plate, Well well, String value) {}

  private Export() {}

  /**
   * The readings in the file's order. Empty wells are left out, unless they stand for no
   * amplification. Several blocks or targets are refused with a list to choose from.
   */
  public static List<Entry> read(Path path, TableOptions options) {
    TableFile file = TableFile.read(path, options);
    Choices headed = Choices.headed(file);
    List<PlateRead> plates =
        PlateRead.of((headed.isEmpty() ? Choices.bare(file) : headed).choose(), options);
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < plates.size(); i++) {
      PlateRead plate = plates.get(i);
      String name = plate.name().isEmpty() ? Integer.toString(i + 1) : plate.name();
      plate
          .values()
          .forEach(
              (well, value) -> {
                if (!value.text().isEmpty() || value.cycles()) {
                  entries.add(new Entry(name, well, value.text()));
                }
              });
    }
    return entries;
  }
}
