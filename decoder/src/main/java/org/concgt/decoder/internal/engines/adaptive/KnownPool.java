package org.concgt.decoder.internal.engines.adaptive;

import org.concgt.model.ItemSet;

/** A pool whose result is known, with its items listed. */
record KnownPool(String name, ItemSet items) {}
