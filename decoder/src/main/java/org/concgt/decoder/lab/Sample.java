package org.concgt.decoder.lab;

import java.util.Optional;
import org.concgt.model.Layout;
import org.concgt.model.Location;

/** The value of a pool or a control, before it is called. */
record Sample(String name, Layout.Kind kind, Optional<Location> location, Value value) {}
