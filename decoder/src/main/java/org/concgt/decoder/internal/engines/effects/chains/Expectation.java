package org.concgt.decoder.internal.engines.effects.chains;

import java.util.List;
import java.util.OptionalDouble;

/**
 * Which effects are expected.
 *
 * @param hits about how many items work alone, if that was stated
 * @param kinds each item's kind, if a pair must be of two; otherwise empty
 */
public record Expectation(
    OptionalDouble hits, boolean pairs, boolean inhibitors, List<String> kinds) {}
