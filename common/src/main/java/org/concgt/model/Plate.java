package org.concgt.model;

import java.util.Arrays;
import org.concgt.message.Setting;

/** A standard microplate. */
public enum Plate {
  WELLS_96(8, 12),
  WELLS_384(16, 24),
  WELLS_1536(32, 48);

  private final int rows;
  private final int columns;

  Plate(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
  }

  /** The plate with this many wells. */
  public static Plate of(int wells) {
    return Arrays.stream(values())
        .filter(plate -> plate.wells() == wells)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    Setting.PLATE, "No plate has %d wells; choose 96, 384 or 1536.", wells));
  }

  /** The number of rows. */
  public int rows() {
    return rows;
  }

  /** The number of columns. */
  public int columns() {
    return columns;
  }

  /** The number of wells. */
  public int wells() {
    return rows * columns;
  }

  /**
   * The well with this number, counted from 0 down the columns: A1, B1 and so on, as multichannel
   * pipettes move.
   */
  public Well wellDownColumns(int index) {
    return new Well(index % rows, index / rows);
  }

  /** Whether the plate has this well. */
  public boolean has(Well well) {
    return well.row() < rows && well.column() < columns;
  }
}
