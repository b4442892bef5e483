package org.concgt.lab;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.concgt.model.Location;
import org.concgt.model.Plate;
import org.concgt.model.Well;

/**
 * Where a round's pools and controls stand, on plates of one kind. The plates have names like
 * {@code R1-plate-1}. No well is used twice.
 */
public record Layout(Plate plate, List<Spot> spots) {
  /** What a well is for. */
  public enum Kind {
    /** A pool of the round. */
    POOL,
    /** A well that must read positive. */
    POSITIVE_CONTROL,
    /** A well that must read negative. */
    NEGATIVE_CONTROL
  }

  /**
   * A well in use.
   *
   * @param pool the pool's name, or a control's label
   */
  public record Spot(Location location, Kind kind, String pool) {}

  public Layout {
    spots = List.copyOf(spots);
    Set<Location> used = new HashSet<>();
    for (Spot spot : spots) {
      Well well = spot.location().well();
      checkArgument(plate.has(well), "no well %s", well);
      checkArgument(used.add(spot.location()), "%s is used twice", spot.location());
    }
  }

  /** The plates' names, in the order of their first spots. */
  public List<String> plates() {
    return spots.stream().map(spot -> spot.location().plate()).distinct().toList();
  }
}
