package org.concgt.decoder.internal.intake.calls;

import java.util.Optional;
import org.concgt.decoder.internal.intake.signals.CellValue;
import org.concgt.lab.Layout;
import org.concgt.model.Location;

/** The value of a pool or a control, before it is called. */
public record PoolValue(
    String name, Layout.Kind kind, Optional<Location> location, CellValue value) {}
