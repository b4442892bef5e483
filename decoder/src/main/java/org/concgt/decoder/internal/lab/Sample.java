package org.concgt.decoder.internal.lab;

import java.util.Optional;
import org.concgt.internal.wells.Layout;
import org.concgt.model.Location;

/** The value of a pool or a control, before it is called. */
record Sample(String name, Layout.Kind kind, Optional<Location> location, Value value) {}
