package org.concgt.decoder;

import org.concgt.model.ItemSet;

/** A pool whose result is known, with its items listed. */
record Fact(String name, ItemSet items) {}
