package org.concgt.decoder.internal.engines.effects.chains;

import org.concgt.model.ItemSet;

/** The items of an effect, and its direction. */
public record Sighted(ItemSet items, boolean lowers) {}
