package org.concgt.encoder.internal.plates;

import org.concgt.model.Plate;
import org.concgt.model.Well;

/** Wells counted from 0 down the columns: A1, B1 and so on, as multichannel pipettes move. */
public final class WellOrder {
  public static Well well(Plate plate, int index) {
    return new Well(index % plate.rows(), index / plate.rows());
  }

  public static int index(Plate plate, Well well) {
    return well.column() * plate.rows() + well.row();
  }
}
